# A made-up box truss that shows most of the keys. Do not hang anything from these figures.
format: 1
name: Example box 290
source: Example drawing, not a real product
weight: 6.2 kg/m
material: 6082 T6
chords: 4
depth: 240 mm          # between the axes of the chords
width: 240 mm
first_node: 70 mm      # from a coupler to the first node
deflection_limit: L/100
chord:
  tube: 50x3
  parts:               # what the chord's force passes through at a coupler
    - pin: {name: coupler pin, diameter: 11 mm, grade: 8.8, planes: 2}
    - bearing:
        name: coupler sleeve
        f_u_mpa: 290
        pin: 11 mm
        hole: 11 mm
        thickness: 7 mm
        end_distance: 20 mm
        edge_distance: 20 mm
        walls: 2
diagonal: {tube: 20x2, angle: 42}
horizontal_diagonal: {tube: 16x2, angle: 42}
