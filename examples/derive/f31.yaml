# A single tube: the components of the shipped F31.
format: 1
name: F31 from components
source: Sizes from Global Truss report 16230
weight: 1.5 kg/m
material: 6082 T6
chords: 1
chord: {tube: 50x2}
shear: {name: most that the tables rely on, force: 7.6 kN, source: Global Truss report 16230}
pieces: [0.5, 1, 1.5, 2, 2.5, 3]
deflection_limit: L/100
