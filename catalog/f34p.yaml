format: 1
trusses:
  - name: F34P
    maker: Global Truss
    description: Box, 50x3 chords, 20x2 diagonals, EN AW-6082 T6
    source: Global Truss report 17202
    reference: >-
      Structural report 17202 (cantilevers), vom Felde + Keppler, 2016-01-25, with the resistances
      of type calculation 14901
    weight: 7.0 kg/m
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
      chord: 52.45 kN
      shear: 15.20 kN
      shear_sideways: 15.20 kN
      torsion_lever: 0.24 m
      coupler: {chord: 52.45 kN, exponent: 1.3, moment: 61.63 kNcm, lever: 7.0 cm}
    stiffness: {iy: 2600.60 cm4, iz: 2600.60 cm4, it: 410.85 cm4, area: 17.72 cm2}
    nodes: {pitch: 0.59 m, first: 7.0 cm, chord: 52.45 kN, chord_moment: 61.63 kNcm}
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
      stiffness.area: 4 tubes of 50x3 mm.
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
          - {pattern: udl, span: 1 m, load: 10.07 kN/m, sag: 0.07 cm}
          - {pattern: udl, span: 2 m, load: 5.00 kN/m, sag: 0.56 cm}
          - {pattern: udl, span: 3 m, load: 2.63 kN/m, sag: 1.50 cm}
          - {pattern: udl, span: 4 m, load: 1.57 kN/m, sag: 2.88 cm}
          - {pattern: udl, span: 5 m, load: 1.03 kN/m, sag: 4.72 cm}
          - {pattern: end, span: 1 m, load: 10.07 kN, sag: 0.18 cm}
          - {pattern: end, span: 2 m, load: 6.54 kN, sag: 0.97 cm, differs: a}
          - {pattern: end, span: 3 m, load: 4.66 kN, sag: 2.34 cm, differs: a}
          - {pattern: end, span: 4 m, load: 3.58 kN, sag: 4.32 cm, differs: a}
          - {pattern: end, span: 5 m, load: 2.88 kN, sag: 6.90 cm, differs: a}
      - system: cantilever
        criterion: chord
        cells:
          - {pattern: udl, span: 1 m, load: 33.51 kN/m}
          - {pattern: udl, span: 2 m, load: 8.33 kN/m}
          - {pattern: udl, span: 3 m, load: 3.67 kN/m}
          - {pattern: udl, span: 4 m, load: 2.04 kN/m}
          - {pattern: udl, span: 5 m, load: 1.28 kN/m}
          - {pattern: end, span: 1 m, load: 16.75 kN}
          - {pattern: end, span: 2 m, load: 8.33 kN}
          - {pattern: end, span: 3 m, load: 5.50 kN}
          - {pattern: end, span: 4 m, load: 4.07 kN}
          - {pattern: end, span: 5 m, load: 3.20 kN}
      - system: cantilever
        criterion: coupler
        footnotes:
          a: >-
            Where the coupler limits an end load, the report prints up to 2% more than its own
            formula gives.
        cells:
          - {pattern: udl, span: 1 m, load: 15.06 kN/m}
          - {pattern: udl, span: 2 m, load: 5.22 kN/m}
          - {pattern: udl, span: 3 m, load: 2.63 kN/m}
          - {pattern: udl, span: 4 m, load: 1.57 kN/m}
          - {pattern: udl, span: 5 m, load: 1.03 kN/m}
          - {pattern: end, span: 1 m, load: 10.53 kN}
          - {pattern: end, span: 2 m, load: 6.54 kN, differs: a}
          - {pattern: end, span: 3 m, load: 4.66 kN, differs: a}
          - {pattern: end, span: 4 m, load: 3.58 kN, differs: a}
          - {pattern: end, span: 5 m, load: 2.88 kN, differs: a}
      - system: cantilever
        criterion: shear
        cells:
          - {pattern: udl, span: 1 m, load: 10.07 kN/m}
          - {pattern: udl, span: 2 m, load: 5.00 kN/m}
          - {pattern: udl, span: 3 m, load: 3.31 kN/m}
          - {pattern: udl, span: 4 m, load: 2.47 kN/m}
          - {pattern: udl, span: 5 m, load: 1.96 kN/m}
          - {pattern: end, span: 1 m, load: 10.07 kN}
          - {pattern: end, span: 2 m, load: 10.01 kN}
          - {pattern: end, span: 3 m, load: 9.94 kN}
          - {pattern: end, span: 4 m, load: 9.88 kN}
          - {pattern: end, span: 5 m, load: 9.82 kN}
