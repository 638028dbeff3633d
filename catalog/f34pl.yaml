format: 1
trusses:
  - name: F34PL
    maker: Global Truss
    description: Box, 48x3 chords, 16x2 diagonals, EN AW-6082 T6
    source: Global Truss report 17202
    reference: >-
      Structural report 17202 (cantilevers), vom Felde + Keppler, 2016-01-25, with the resistances
      of type calculation 14092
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
      chord: 50.22 kN
      shear: 12.98 kN
      shear_sideways: 12.98 kN
      torsion_lever: 0.24 m
      coupler: {chord: 50.22 kN, exponent: 1.3, moment: 56.49 kNcm, lever: 5.2 cm}
    stiffness: {iy: 2486.03 cm4, iz: 2486.03 cm4, it: 350.69 cm4, area: 16.96 cm2}
    nodes: {pitch: 0.50 m, first: 5.2 cm, chord: 50.22 kN, chord_moment: 56.49 kNcm}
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
      stiffness.area: 4 tubes of 48x3 mm.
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
          - {pattern: udl, span: 1 m, load: 8.60 kN/m, sag: 0.06 cm}
          - {pattern: udl, span: 2 m, load: 4.27 kN/m, sag: 0.50 cm}
          - {pattern: udl, span: 3 m, load: 2.70 kN/m, sag: 1.60 cm}
          - {pattern: udl, span: 4 m, load: 1.59 kN/m, sag: 3.03 cm}
          - {pattern: udl, span: 5 m, load: 1.04 kN/m, sag: 4.93 cm}
          - {pattern: end, span: 1 m, load: 8.60 kN, sag: 0.17 cm}
          - {pattern: end, span: 2 m, load: 6.60 kN, sag: 1.02 cm, differs: a}
          - {pattern: end, span: 3 m, load: 4.63 kN, sag: 2.43 cm, differs: a}
          - {pattern: end, span: 4 m, load: 3.54 kN, sag: 4.45 cm, differs: a}
          - {pattern: end, span: 5 m, load: 2.84 kN, sag: 7.07 cm, differs: a}
      - system: cantilever
        criterion: chord
        cells:
          - {pattern: udl, span: 1 m, load: 32.09 kN/m}
          - {pattern: udl, span: 2 m, load: 7.98 kN/m}
          - {pattern: udl, span: 3 m, load: 3.52 kN/m}
          - {pattern: udl, span: 4 m, load: 1.95 kN/m}
          - {pattern: udl, span: 5 m, load: 1.23 kN/m}
          - {pattern: end, span: 1 m, load: 16.04 kN}
          - {pattern: end, span: 2 m, load: 7.98 kN}
          - {pattern: end, span: 3 m, load: 5.28 kN}
          - {pattern: end, span: 4 m, load: 3.91 kN}
          - {pattern: end, span: 5 m, load: 3.08 kN}
      - system: cantilever
        criterion: coupler
        footnotes:
          a: >-
            Where the coupler limits an end load, the report prints up to 2% more than its own
            formula gives.
        cells:
          - {pattern: udl, span: 1 m, load: 16.57 kN/m}
          - {pattern: udl, span: 2 m, load: 5.48 kN/m}
          - {pattern: udl, span: 3 m, load: 2.70 kN/m}
          - {pattern: udl, span: 4 m, load: 1.59 kN/m}
          - {pattern: udl, span: 5 m, load: 1.04 kN/m}
          - {pattern: end, span: 1 m, load: 10.96 kN, differs: a}
          - {pattern: end, span: 2 m, load: 6.60 kN, differs: a}
          - {pattern: end, span: 3 m, load: 4.63 kN, differs: a}
          - {pattern: end, span: 4 m, load: 3.54 kN, differs: a}
          - {pattern: end, span: 5 m, load: 2.84 kN, differs: a}
      - system: cantilever
        criterion: shear
        cells:
          - {pattern: udl, span: 1 m, load: 8.60 kN/m}
          - {pattern: udl, span: 2 m, load: 4.27 kN/m}
          - {pattern: udl, span: 3 m, load: 2.83 kN/m}
          - {pattern: udl, span: 4 m, load: 2.11 kN/m}
          - {pattern: udl, span: 5 m, load: 1.68 kN/m}
          - {pattern: end, span: 1 m, load: 8.60 kN}
          - {pattern: end, span: 2 m, load: 8.55 kN}
          - {pattern: end, span: 3 m, load: 8.49 kN}
          - {pattern: end, span: 4 m, load: 8.44 kN}
          - {pattern: end, span: 5 m, load: 8.38 kN}
