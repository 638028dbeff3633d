format: 1
trusses:
  - name: Steel 48.3 x 3.2
    aliases: [Steel pipe 48.3 x 3.2]
    description: Pipe, 48.3x3.2, steel
    source: the pipe's section, at 235 N/mm2
    certainty: >-
      Derived: worked out by rigcheck from the nominal section, and rated by no maker. Check the
      grade, the wall and the condition of your own pipe.
    origin: components
    weight: 3.56 kg/m
    basis: limit-state
    strength:
      type: beam
      moment: 1.025 kNm
      coupler_moment: 1.025 kNm
      joints_rated: false
      shear: 27.9 kN
      axial: 96.8 kN
      round: true
      diameter: 48.3 mm
      imperfection: 0.49
      plateau: 0.2
    stiffness:
      iy: 11.59 cm4
      iz: 11.59 cm4
      it: 23.18 cm4
      area: 4.53 cm2
      e: 210000 N/mm2
      g: 81000 N/mm2
    longest_piece: 6.41 m
    span_sag_limit: 100
    arm_sag_limit: 100
    conditions:
      - One piece of sound pipe, with no joint, weld or hole.
    derived:
      strength.moment: Elastic, 235 N/mm2 x 4.80 cm3 / 1.1.
      strength.shear: Elastic, half the area x 235 N/mm2 / (1.1 x the root of 3).
      strength.axial: The area x 235 N/mm2 / 1.1.
      strength.imperfection: The buckling curve of cold-formed tube.
      stiffness.it: Twice Iy, as the pipe is round.
      longest_piece: rigcheck's own, for a stock length of 21 ft.
      span_sag_limit: rigcheck's own, as for truss.
      arm_sag_limit: rigcheck's own, as for truss.
  - name: Steel 48.3 x 4.0
    aliases: [Steel pipe 48.3 x 4.0, Steel 48.3 x 4]
    description: Pipe, 48.3x4.0, steel
    source: the pipe's section, at 235 N/mm2
    certainty: >-
      Derived: worked out by rigcheck from the nominal section, and rated by no maker. Check the
      grade, the wall and the condition of your own pipe.
    origin: components
    weight: 4.37 kg/m
    basis: limit-state
    strength:
      type: beam
      moment: 1.217 kNm
      coupler_moment: 1.217 kNm
      joints_rated: false
      shear: 34.3 kN
      axial: 118.9 kN
      round: true
      diameter: 48.3 mm
      imperfection: 0.49
      plateau: 0.2
    stiffness:
      iy: 13.8 cm4
      iz: 13.8 cm4
      it: 27.60 cm4
      area: 5.57 cm2
      e: 210000 N/mm2
      g: 81000 N/mm2
    longest_piece: 6.41 m
    span_sag_limit: 100
    arm_sag_limit: 100
    conditions:
      - One piece of sound pipe, with no joint, weld or hole.
    derived:
      strength.moment: Elastic, 235 N/mm2 x 5.70 cm3 / 1.1.
      strength.shear: Elastic, half the area x 235 N/mm2 / (1.1 x the root of 3).
      strength.axial: The area x 235 N/mm2 / 1.1.
      strength.imperfection: The buckling curve of cold-formed tube.
      stiffness.it: Twice Iy, as the pipe is round.
      longest_piece: rigcheck's own, for a stock length of 21 ft.
      span_sag_limit: rigcheck's own, as for truss.
      arm_sag_limit: rigcheck's own, as for truss.
  - name: Aluminium 48.3 x 4.47
    aliases: [Aluminium pipe 48.3 x 4.47]
    description: Pipe, 48.3x4.47, aluminium 6082 T6, unwelded
    source: the pipe's section, at 250 N/mm2
    certainty: >-
      Derived: worked out by rigcheck from the nominal section, and rated by no maker. Check the
      grade, the wall and the condition of your own pipe.
    origin: components
    weight: 1.67 kg/m
    basis: limit-state
    strength:
      type: beam
      moment: 1.404 kNm
      coupler_moment: 1.404 kNm
      joints_rated: false
      shear: 40.3 kN
      axial: 139.8 kN
      round: true
      diameter: 48.3 mm
    stiffness:
      iy: 14.9 cm4
      iz: 14.9 cm4
      it: 29.80 cm4
      area: 6.16 cm2
    longest_piece: 6.41 m
    span_sag_limit: 100
    arm_sag_limit: 100
    conditions:
      - One piece of sound pipe, with no joint, weld or hole.
    derived:
      strength.moment: Elastic, 250 N/mm2 x 6.18 cm3 / 1.1.
      strength.shear: Elastic, half the area x 250 N/mm2 / (1.1 x the root of 3).
      strength.axial: The area x 250 N/mm2 / 1.1.
      stiffness.it: Twice Iy, as the pipe is round.
      longest_piece: rigcheck's own, for a stock length of 21 ft.
      span_sag_limit: rigcheck's own, as for truss.
      arm_sag_limit: rigcheck's own, as for truss.
  - name: Steel 1.5 in schedule 40
    aliases: [Steel pipe 1.5 in schedule 40]
    description: Pipe, 48.26x3.68, steel A53 grade A
    source: the pipe's section, at 207 N/mm2
    certainty: >-
      Derived: worked out by rigcheck from the nominal section, and rated by no maker. Check the
      grade, the wall and the condition of your own pipe.
    origin: components
    weight: 4.05 kg/m
    basis: limit-state
    strength:
      type: beam
      moment: 1.006 kNm
      coupler_moment: 1.006 kNm
      joints_rated: false
      shear: 27.9 kN
      axial: 96.9 kN
      round: true
      diameter: 48.26 mm
      imperfection: 0.49
      plateau: 0.2
    stiffness:
      iy: 12.9 cm4
      iz: 12.9 cm4
      it: 25.80 cm4
      area: 5.15 cm2
      e: 210000 N/mm2
      g: 81000 N/mm2
    longest_piece: 6.41 m
    span_sag_limit: 100
    arm_sag_limit: 100
    conditions:
      - One piece of sound pipe, with no joint, weld or hole.
    derived:
      strength.moment: Elastic, 207 N/mm2 x 5.35 cm3 / 1.1.
      strength.shear: Elastic, half the area x 207 N/mm2 / (1.1 x the root of 3).
      strength.axial: The area x 207 N/mm2 / 1.1.
      strength.imperfection: The buckling curve of cold-formed tube.
      stiffness.it: Twice Iy, as the pipe is round.
      longest_piece: rigcheck's own, for a stock length of 21 ft.
      span_sag_limit: rigcheck's own, as for truss.
      arm_sag_limit: rigcheck's own, as for truss.
