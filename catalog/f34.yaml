format: 1
trusses:
  - name: F34
    maker: Global Truss
    description: Box, 50x2 chords, 20x2 diagonals, EN AW-6082 T6
    source: Global Truss report 17202
    reference: >-
      Structural report 17202 (cantilevers), vom Felde + Keppler, 2016-01-25, with the resistances
      of type calculation 14905
    weight: 6.0 kg/m
    basis:
      name: limit state (EN 1990, EN 1999-1-1)
      self_weight_factor: 1.35
      payload_factor: 1.5
      en13814_payload_factor: 1.35
      newtons_per_kg: 10
    strength:
      type: lattice
      chords: 4
      chords_per_side: 2
      depth: 0.24 m
      width: 0.24 m
      chord: 35.71 kN
      shear: 15.20 kN
      shear_sideways: 15.20 kN
      torsion_lever: 0.24 m
      coupler: {chord: 35.71 kN, exponent: 1.3, moment: 42.85 kNcm, lever: 7.0 cm}
    stiffness: {iy: 1771.98 cm4, iz: 1771.98 cm4, it: 410.85 cm4, area: 12.06 cm2}
    nodes: {pitch: 0.59 m, first: 7.0 cm, chord: 35.71 kN, chord_moment: 42.85 kNcm}
    coupler_clearance: 50 mm
    span_sag_limit: 100
    arm_sag_limit: 100
    conditions:
      - Static loads only, with no wind.
      - Hang point loads at nodes, shared by both chords of a side, and never on a coupler.
      - Sling supports at nodes.
    derived:
      strength.shear_sideways: Taken as equal to the vertical shear resistance.
      strength.torsion_lever: >-
        The width. Torsion T adds T / (2 x width) to the shear of each side face.
      stiffness.area: 4 tubes of 50x2 mm.
      stiffness.g: From EN 1999-1-1.
      nodes.pitch: >-
        The longest that the depth and the flattest diagonal allow. The report has no drawing.
      coupler_clearance: >-
        The report allows no point load on a coupler. The distance is rigcheck's own.
    tables:
      - system: cantilever
        footnotes:
          a: >-
            Where the coupler limits an end load, the report prints up to 2% more than its own
            formula gives.
        cells:
          - {pattern: udl, span: 1 m, load: 10.08 kN/m, sag: 0.10 cm}
          - {pattern: udl, span: 2 m, load: 3.57 kN/m, sag: 0.59 cm}
          - {pattern: udl, span: 3 m, load: 1.79 kN/m, sag: 1.51 cm}
          - {pattern: udl, span: 4 m, load: 1.06 kN/m, sag: 2.89 cm}
          - {pattern: udl, span: 5 m, load: 0.69 kN/m, sag: 4.75 cm}
          - {pattern: end, span: 1 m, load: 7.29 kN, sag: 0.20 cm, differs: a}
          - {pattern: end, span: 2 m, load: 4.46 kN, sag: 0.97 cm, differs: a}
          - {pattern: end, span: 3 m, load: 3.17 kN, sag: 2.35 cm, differs: a}
          - {pattern: end, span: 4 m, load: 2.42 kN, sag: 4.32 cm, differs: a}
          - {pattern: end, span: 5 m, load: 1.94 kN, sag: 6.90 cm, differs: a}
      - system: cantilever
        criterion: chord
        cells:
          - {pattern: udl, span: 1 m, load: 22.80 kN/m}
          - {pattern: udl, span: 2 m, load: 5.66 kN/m}
          - {pattern: udl, span: 3 m, load: 2.49 kN/m}
          - {pattern: udl, span: 4 m, load: 1.37 kN/m}
          - {pattern: udl, span: 5 m, load: 0.86 kN/m}
          - {pattern: end, span: 1 m, load: 11.40 kN}
          - {pattern: end, span: 2 m, load: 5.66 kN}
          - {pattern: end, span: 3 m, load: 3.73 kN}
          - {pattern: end, span: 4 m, load: 2.75 kN}
          - {pattern: end, span: 5 m, load: 2.15 kN}
      - system: cantilever
        criterion: coupler
        footnotes:
          a: >-
            Where the coupler limits an end load, the report prints up to 2% more than its own
            formula gives.
        cells:
          - {pattern: udl, span: 1 m, load: 10.37 kN/m}
          - {pattern: udl, span: 2 m, load: 3.57 kN/m}
          - {pattern: udl, span: 3 m, load: 1.79 kN/m}
          - {pattern: udl, span: 4 m, load: 1.06 kN/m}
          - {pattern: udl, span: 5 m, load: 0.69 kN/m}
          - {pattern: end, span: 1 m, load: 7.29 kN, differs: a}
          - {pattern: end, span: 2 m, load: 4.46 kN, differs: a}
          - {pattern: end, span: 3 m, load: 3.17 kN, differs: a}
          - {pattern: end, span: 4 m, load: 2.42 kN, differs: a}
          - {pattern: end, span: 5 m, load: 1.94 kN, differs: a}
      - system: cantilever
        criterion: shear
        cells:
          - {pattern: udl, span: 1 m, load: 10.08 kN/m}
          - {pattern: udl, span: 2 m, load: 5.01 kN/m}
          - {pattern: udl, span: 3 m, load: 3.32 kN/m}
          - {pattern: udl, span: 4 m, load: 2.48 kN/m}
          - {pattern: udl, span: 5 m, load: 1.97 kN/m}
          - {pattern: end, span: 1 m, load: 10.08 kN}
          - {pattern: end, span: 2 m, load: 10.03 kN}
          - {pattern: end, span: 3 m, load: 9.97 kN}
          - {pattern: end, span: 4 m, load: 9.92 kN}
          - {pattern: end, span: 5 m, load: 9.86 kN}
