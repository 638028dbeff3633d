format: 1
trusses:
  - name: F33
    maker: Global Truss
    description: Triangle, 50x2 chords, 20x2 diagonals, EN AW-6082 T6
    source: Global Truss report 17202
    reference: >-
      Structural report 17202 (cantilevers), vom Felde + Keppler, 2016-01-25, with the resistances
      of type calculation 14906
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
      chord: 35.71 kN
      shear: 7.60 kN
      shear_sideways: 7.60 kN
      torsion_lever: 0.208 m
      coupler: {chord: 35.71 kN, exponent: 1.3, moment: 42.85 kNcm, lever: 7.0 cm}
    stiffness: {iy: 895.98 cm4, iz: 894.69 cm4, it: 140 cm4, area: 9.05 cm2}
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
      strength.torsion_lever: The depth. Torsion T adds T / depth to the shear of the truss.
      stiffness.area: 3 tubes of 50x2 mm.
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
          - {pattern: udl, span: 1 m, load: 5.03 kN/m, sag: 0.10 cm}
          - {pattern: udl, span: 2 m, load: 1.83 kN/m, sag: 0.60 cm}
          - {pattern: udl, span: 3 m, load: 0.87 kN/m, sag: 1.47 cm}
          - {pattern: udl, span: 4 m, load: 0.49 kN/m, sag: 2.75 cm}
          - {pattern: udl, span: 5 m, load: 0.31 kN/m, sag: 4.43 cm}
          - {pattern: end, span: 1 m, load: 3.76 kN, sag: 0.20 cm, differs: a}
          - {pattern: end, span: 2 m, load: 2.11 kN, sag: 0.91 cm, differs: a}
          - {pattern: end, span: 3 m, load: 1.44 kN, sag: 2.14 cm, differs: a}
          - {pattern: end, span: 4 m, load: 1.07 kN, sag: 3.88 cm}
          - {pattern: end, span: 5 m, load: 0.84 kN, sag: 6.11 cm, differs: a}
      - system: cantilever
        criterion: chord
        cells:
          - {pattern: udl, span: 1 m, load: 9.86 kN/m}
          - {pattern: udl, span: 2 m, load: 2.44 kN/m}
          - {pattern: udl, span: 3 m, load: 1.06 kN/m}
          - {pattern: udl, span: 4 m, load: 0.58 kN/m}
          - {pattern: udl, span: 5 m, load: 0.36 kN/m}
          - {pattern: end, span: 1 m, load: 4.93 kN}
          - {pattern: end, span: 2 m, load: 2.44 kN}
          - {pattern: end, span: 3 m, load: 1.59 kN}
          - {pattern: end, span: 4 m, load: 1.16 kN}
          - {pattern: end, span: 5 m, load: 0.89 kN}
      - system: cantilever
        criterion: coupler
        footnotes:
          a: >-
            Where the coupler limits an end load, the report prints up to 2% more than its own
            formula gives.
        cells:
          - {pattern: udl, span: 1 m, load: 5.89 kN/m}
          - {pattern: udl, span: 2 m, load: 1.83 kN/m}
          - {pattern: udl, span: 3 m, load: 0.87 kN/m}
          - {pattern: udl, span: 4 m, load: 0.49 kN/m}
          - {pattern: udl, span: 5 m, load: 0.31 kN/m}
          - {pattern: end, span: 1 m, load: 3.76 kN, differs: a}
          - {pattern: end, span: 2 m, load: 2.11 kN, differs: a}
          - {pattern: end, span: 3 m, load: 1.44 kN, differs: a}
          - {pattern: end, span: 4 m, load: 1.07 kN}
          - {pattern: end, span: 5 m, load: 0.84 kN, differs: a}
      - system: cantilever
        criterion: shear
        cells:
          - {pattern: udl, span: 1 m, load: 5.03 kN/m}
          - {pattern: udl, span: 2 m, load: 2.49 kN/m}
          - {pattern: udl, span: 3 m, load: 1.65 kN/m}
          - {pattern: udl, span: 4 m, load: 1.23 kN/m}
          - {pattern: udl, span: 5 m, load: 0.97 kN/m}
          - {pattern: end, span: 1 m, load: 5.03 kN}
          - {pattern: end, span: 2 m, load: 4.99 kN}
          - {pattern: end, span: 3 m, load: 4.95 kN}
          - {pattern: end, span: 4 m, load: 4.90 kN}
          - {pattern: end, span: 5 m, load: 4.86 kN}
