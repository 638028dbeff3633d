# The components of the shipped F34, to compare with `rigcheck catalog show F34`.
format: 1
name: F34 from components
source: Sizes from Global Truss report 17202
weight: 6 kg/m
material: 6082 T6
chords: 4
depth: 240 mm
width: 240 mm
first_node: 70 mm
deflection_limit: L/100
chord:
  tube: 50x2
  parts:
    - pin: {name: coupler pin, area_cm2: 0.91, grade: 8.8, planes: 2}
    - bearing:
        name: coupler sleeve
        f_u_mpa: 290
        pin: 13 mm
        hole: 13 mm
        thickness: 9 mm
        end_distance: 23 mm
        edge_distance: 20 mm
        walls: 1       # the safe reading: a second wall is not counted on
diagonal: {tube: 20x2, angle: 39.1}
