format: 1
trusses:
  - name: F33PL
    maker: Global Truss
    description: Triangle, 51x2 chords, 16x2 diagonals, EN AW-6082 T6
    source: Global Truss report 17202
    reference: >-
      Structural report 17202 (cantilevers), vom Felde + Keppler, 2016-01-25, with the resistances
      of type calculation 14907
    weight: 4.5 kg/m
    basis:
      name: limit state (EN 1990, EN 1999-1-1)
      self_weight_factor: 1.35
      payload_factor: 1.5
      en13814_payload_factor: 1.35
      newtons_per_kg: 10
    strength:
      type: lattice
      chords: 3
      chords_per_side: 1
      depth: 0.208 m
      width: 0.24 m
      chord: 36.45 kN
      shear: 6.49 kN
      shear_sideways: 6.49 kN
      torsion_lever: 0.208 m
      coupler: {chord: 36.45 kN, exponent: 1.3, moment: 44.65 kNcm, lever: 5.2 cm}
    stiffness: {iy: 915.76 cm4, iz: 914.45 cm4, it: 140 cm4, area: 9.24 cm2}
    nodes: {pitch: 0.50 m, first: 5.2 cm, chord: 36.45 kN, chord_moment: 44.65 kNcm}
    coupler_clearance: 50 mm
    span_sag_limit: 100
    arm_sag_limit: 100
    conditions:
      - Static loads only, with no wind.
      - Hang point loads at nodes, shared by both chords of a side, and never on a coupler.
      - Sling supports at nodes.
    derived:
      strength.shear_sideways: Taken as equal to the vertical shear resistance.
      strength.torsion_lever: The depth. Torsion T adds T / depth to the shear of the truss.
      stiffness.area: 3 tubes of 51x2 mm.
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
          - {pattern: udl, span: 1 m, load: 4.29 kN/m, sag: 0.08 cm}
          - {pattern: udl, span: 2 m, load: 2.01 kN/m, sag: 0.64 cm}
          - {pattern: udl, span: 3 m, load: 0.93 kN/m, sag: 1.54 cm}
          - {pattern: udl, span: 4 m, load: 0.53 kN/m, sag: 2.85 cm}
          - {pattern: udl, span: 5 m, load: 0.33 kN/m, sag: 4.57 cm}
          - {pattern: end, span: 1 m, load: 4.09 kN, sag: 0.21 cm}
          - {pattern: end, span: 2 m, load: 2.24 kN, sag: 0.95 cm, differs: a}
          - {pattern: end, span: 3 m, load: 1.51 kN, sag: 2.19 cm}
          - {pattern: end, span: 4 m, load: 1.12 kN, sag: 3.95 cm}
          - {pattern: end, span: 5 m, load: 0.87 kN, sag: 6.20 cm}
      - system: cantilever
        criterion: chord
        cells:
          - {pattern: udl, span: 1 m, load: 10.07 kN/m}
          - {pattern: udl, span: 2 m, load: 2.49 kN/m}
          - {pattern: udl, span: 3 m, load: 1.08 kN/m}
          - {pattern: udl, span: 4 m, load: 0.59 kN/m}
          - {pattern: udl, span: 5 m, load: 0.36 kN/m}
          - {pattern: end, span: 1 m, load: 5.03 kN}
          - {pattern: end, span: 2 m, load: 2.49 kN}
          - {pattern: end, span: 3 m, load: 1.62 kN}
          - {pattern: end, span: 4 m, load: 1.18 kN}
          - {pattern: end, span: 5 m, load: 0.91 kN}
      - system: cantilever
        criterion: coupler
        footnotes:
          a: >-
            Where the coupler limits an end load, the report prints up to 2% more than its own
            formula gives.
        cells:
          - {pattern: udl, span: 1 m, load: 6.79 kN/m}
          - {pattern: udl, span: 2 m, load: 2.01 kN/m}
          - {pattern: udl, span: 3 m, load: 0.93 kN/m}
          - {pattern: udl, span: 4 m, load: 0.53 kN/m}
          - {pattern: udl, span: 5 m, load: 0.33 kN/m}
          - {pattern: end, span: 1 m, load: 4.09 kN}
          - {pattern: end, span: 2 m, load: 2.24 kN, differs: a}
          - {pattern: end, span: 3 m, load: 1.51 kN}
          - {pattern: end, span: 4 m, load: 1.12 kN}
          - {pattern: end, span: 5 m, load: 0.87 kN}
      - system: cantilever
        criterion: shear
        cells:
          - {pattern: udl, span: 1 m, load: 4.29 kN/m}
          - {pattern: udl, span: 2 m, load: 2.12 kN/m}
          - {pattern: udl, span: 3 m, load: 1.40 kN/m}
          - {pattern: udl, span: 4 m, load: 1.04 kN/m}
          - {pattern: udl, span: 5 m, load: 0.82 kN/m}
          - {pattern: end, span: 1 m, load: 4.29 kN}
          - {pattern: end, span: 2 m, load: 4.25 kN}
          - {pattern: end, span: 3 m, load: 4.21 kN}
          - {pattern: end, span: 4 m, load: 4.16 kN}
          - {pattern: end, span: 5 m, load: 4.12 kN}
