# Bolted sections that are not round tubes: the components of the shipped BBT-800x800.
format: 1
name: BBT-800x800 from components
source: Sizes from H.O.F. Alutec report 19581
weight: 105 kg/m
material: {name: EN AW-6082 T6, f_o_mpa: 240}
chords: 4
depth: 720 mm
width: 720 mm
first_node: 75 mm
nodes_only: true
shear_factor: 0.85
stiffness_factor: 0.85
deflection_limit: L/100
chord:
  area_cm2: 45.44
  inertia_cm4: 867.72  # what the report's Iy implies
  welded: false        # its resistances at the ends are stated instead
  axial: {name: chord, force: 913.31 kN, source: H.O.F. Alutec report 19581}
  bending: {name: chord, moment: 19.22 kNm, source: H.O.F. Alutec report 19581}
  parts:
    - pin: {name: fork pin, diameter: 35.8 mm, f_ub_mpa: 1000, planes: 2}
    - bearing:
        name: fork
        f_u_mpa: 490
        pin: 36 mm
        hole: 36 mm
        thickness: 30 mm
        end_distance: 60 mm
        edge_distance: 60 mm
        walls: 1
diagonal:
  area_cm2: 17.76
  inertia_cm4: 93.05
  angle: 57.6
  welded: false
  buckling_length: 0.70 m
  parts:
    - stated: {name: bolt in shear, force: 125.6 kN, source: H.O.F. Alutec report 19581}
    - bearing:
        name: wall at the bolt
        f_u_mpa: 310
        pin: 16 mm
        hole: 17 mm
        thickness: 8 mm
        end_distance: 36.7 mm
        edge_distance: 31.75 mm
        walls: 2
