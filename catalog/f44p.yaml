format: 1
trusses:
  - name: F44P
    maker: Global Truss
    description: Box, 50x3 chords, 25x3 diagonals, EN AW-6082 T6
    source: Global Truss report 17202
    reference: >-
      Structural report 17202 (cantilevers), vom Felde + Keppler, 2016-01-25, with the resistances
      of type calculation 14911
    weight: 7.5 kg/m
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
      depth: 0.35 m
      width: 0.35 m
      chord: 52.45 kN
      shear: 28.46 kN
      shear_sideways: 28.46 kN
      torsion_lever: 0.35 m
      coupler: {chord: 52.45 kN, exponent: 1.3, moment: 61.63 kNcm, lever: 6.75 cm}
    stiffness: {iy: 5475.44 cm4, iz: 5475.44 cm4, it: 1636.06 cm4, area: 17.72 cm2}
    nodes: {pitch: 0.83 m, first: 6.75 cm, chord: 52.45 kN, chord_moment: 61.63 kNcm}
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
          - {pattern: udl, span: 1 m, load: 17.73 kN/m, sag: 0.06 cm}
          - {pattern: udl, span: 2 m, load: 6.58 kN/m, sag: 0.35 cm}
          - {pattern: udl, span: 3 m, load: 3.44 kN/m, sag: 0.93 cm}
          - {pattern: udl, span: 4 m, load: 2.11 kN/m, sag: 1.82 cm}
          - {pattern: udl, span: 5 m, load: 1.41 kN/m, sag: 3.03 cm}
          - {pattern: udl, span: 6 m, load: 1.00 kN/m, sag: 4.56 cm}
          - {pattern: end, span: 1 m, load: 13.35 kN, sag: 0.12 cm, differs: a}
          - {pattern: end, span: 2 m, load: 8.74 kN, sag: 0.61 cm, differs: a}
          - {pattern: end, span: 3 m, load: 6.41 kN, sag: 1.53 cm, differs: a}
          - {pattern: end, span: 4 m, load: 5.02 kN, sag: 2.86 cm, differs: a}
          - {pattern: end, span: 5 m, load: 4.10 kN, sag: 4.61 cm, differs: a}
          - {pattern: end, span: 6 m, load: 3.44 kN, sag: 6.77 cm, differs: a}
      - system: cantilever
        criterion: chord
        cells:
          - {pattern: udl, span: 1 m, load: 48.89 kN/m}
          - {pattern: udl, span: 2 m, load: 12.17 kN/m}
          - {pattern: udl, span: 3 m, load: 5.37 kN/m}
          - {pattern: udl, span: 4 m, load: 2.99 kN/m}
          - {pattern: udl, span: 5 m, load: 1.89 kN/m}
          - {pattern: udl, span: 6 m, load: 1.29 kN/m}
          - {pattern: end, span: 1 m, load: 24.44 kN}
          - {pattern: end, span: 2 m, load: 12.17 kN}
          - {pattern: end, span: 3 m, load: 8.06 kN}
          - {pattern: end, span: 4 m, load: 5.98 kN}
          - {pattern: end, span: 5 m, load: 4.73 kN}
          - {pattern: end, span: 6 m, load: 3.88 kN}
      - system: cantilever
        criterion: coupler
        footnotes:
          a: >-
            Where the coupler limits an end load, the report prints up to 2% more than its own
            formula gives.
        cells:
          - {pattern: udl, span: 1 m, load: 17.73 kN/m}
          - {pattern: udl, span: 2 m, load: 6.58 kN/m}
          - {pattern: udl, span: 3 m, load: 3.44 kN/m}
          - {pattern: udl, span: 4 m, load: 2.11 kN/m}
          - {pattern: udl, span: 5 m, load: 1.41 kN/m}
          - {pattern: udl, span: 6 m, load: 1.00 kN/m}
          - {pattern: end, span: 1 m, load: 13.35 kN, differs: a}
          - {pattern: end, span: 2 m, load: 8.74 kN, differs: a}
          - {pattern: end, span: 3 m, load: 6.41 kN, differs: a}
          - {pattern: end, span: 4 m, load: 5.02 kN, differs: a}
          - {pattern: end, span: 5 m, load: 4.10 kN, differs: a}
          - {pattern: end, span: 6 m, load: 3.44 kN, differs: a}
      - system: cantilever
        criterion: shear
        cells:
          - {pattern: udl, span: 1 m, load: 18.91 kN/m}
          - {pattern: udl, span: 2 m, load: 9.42 kN/m}
          - {pattern: udl, span: 3 m, load: 6.26 kN/m}
          - {pattern: udl, span: 4 m, load: 4.68 kN/m}
          - {pattern: udl, span: 5 m, load: 3.73 kN/m}
          - {pattern: udl, span: 6 m, load: 3.09 kN/m}
          - {pattern: end, span: 1 m, load: 18.91 kN}
          - {pattern: end, span: 2 m, load: 18.84 kN}
          - {pattern: end, span: 3 m, load: 18.77 kN}
          - {pattern: end, span: 4 m, load: 18.70 kN}
          - {pattern: end, span: 5 m, load: 18.64 kN}
          - {pattern: end, span: 6 m, load: 18.57 kN}
