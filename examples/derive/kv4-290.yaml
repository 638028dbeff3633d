# Permissible stresses: the components of the shipped KV4-290.
format: 1
name: KV4-290 from components
source: Sizes from the Sweettruss KV4-290 report (T. Brandt, 2007)
basis: permissible-stress
weight: 9 kg/m
material: 6082 T6
chords: 4
depth: 240 mm
width: 240 mm
first_node: 240 mm     # an estimate: the report gives none
deflection_limit: L/150
chord: {tube: 50x2}
diagonal: {tube: 20x2, angle: 45}
