format: 1
trusses:
  - name: F42
    maker: Global Truss
    description: Ladder, 50x2 chords, 25x3 diagonals, EN AW-6082 T6
    source: Global Truss report 14913
    reference: Abridged from structural report 14913, vom Felde + Keppler, 2014-10-01
    weight: 2.5 kg/m
    basis:
      name: limit state (EN 1990, EN 1999-1-1)
      self_weight_factor: 1.35
      payload_factor: 1.5
      en13814_payload_factor: 1.35
      newtons_per_kg: 10
    strength:
      type: lattice
      chords: 2
      chords_per_side: 1
      depth: 0.35 m
      chord: 35.71 kN
      shear: 12.51 kN
      coupler: {chord: 35.71 kN, exponent: 1.3, moment: 42.85 kNcm, lever: 6.75 cm, load_offset: 8 cm}
      buckling: {chord_i: 8.701 cm4, unbraced_span: 5 m, braced_span: 10 m}
    stiffness: {iy: 1864.66 cm4, iz: 17.40 cm4, area: 6.03 cm2}
    nodes: {pitch: 1.02 m, first: 6.75 cm, chord: 35.71 kN, chord_moment: 42.85 kNcm}
    piece_lengths: [0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5]
    coupler_clearance: 50 mm
    span_sag_limit: 100
    arm_sag_limit: 100
    conditions:
      - Static loads only, with no wind.
      - Load the lower chord only, in the plane of the diagonals.
      - Hold the truss against tilting at its supports.
      - Hang point loads at nodes, and never on a coupler.
      - Sling supports at nodes.
    derived:
      strength.buckling: >-
        The buckling curve of EN 1999-1-1, which gives the report's values within 0.2%.
      stiffness.area: 2 tubes of 50x2 mm.
      stiffness.g: From EN 1999-1-1.
      nodes.pitch: >-
        The longest that the depth and the flattest diagonal allow. The report has no drawing.
      coupler_clearance: >-
        The report allows no point load on a coupler. The distance is rigcheck's own.
    tables:
      - system: span
        cells:
          - {pattern: udl, span: 2 m, load: 5.41 kN/m, sag: 0.09 cm}
          - {pattern: udl, span: 3 m, load: 1.13 kN/m, sag: 0.09 cm}
          - {pattern: udl, span: 4 m, load: 0.35 kN/m, sag: 0.10 cm}
          - {pattern: udl, span: 5 m, load: 0.13 kN/m, sag: 0.10 cm}
          - {pattern: centre, span: 2 m, load: 5.41 kN, sag: 0.07 cm}
          - {pattern: centre, span: 3 m, load: 1.69 kN, sag: 0.07 cm}
          - {pattern: centre, span: 4 m, load: 0.70 kN, sag: 0.08 cm}
          - {pattern: centre, span: 5 m, load: 0.33 kN, sag: 0.08 cm}
          - {pattern: thirds, span: 2 m, load: 4.06 kN, sag: 0.09 cm}
          - {pattern: thirds, span: 3 m, load: 1.27 kN, sag: 0.10 cm}
          - {pattern: thirds, span: 4 m, load: 0.53 kN, sag: 0.10 cm}
          - {pattern: thirds, span: 5 m, load: 0.25 kN, sag: 0.10 cm}
      - system: span
        criterion: chord
        cells:
          - {pattern: udl, span: 2 m, load: 5.41 kN/m}
          - {pattern: udl, span: 3 m, load: 1.13 kN/m}
          - {pattern: udl, span: 4 m, load: 0.35 kN/m}
          - {pattern: udl, span: 5 m, load: 0.13 kN/m}
          - {pattern: centre, span: 2 m, load: 5.41 kN}
          - {pattern: centre, span: 3 m, load: 1.69 kN}
          - {pattern: centre, span: 4 m, load: 0.70 kN}
          - {pattern: centre, span: 5 m, load: 0.33 kN}
          - {pattern: thirds, span: 2 m, load: 4.06 kN}
          - {pattern: thirds, span: 3 m, load: 1.27 kN}
          - {pattern: thirds, span: 4 m, load: 0.53 kN}
          - {pattern: thirds, span: 5 m, load: 0.25 kN}
      - system: span
        criterion: coupler
        footnotes:
          a: >-
            The report's coupler column moves by up to 1.5% from one table to the next, though it
            should be the same in each. It does not govern here.
        cells:
          - {pattern: udl, span: 2 m, load: 8.54 kN/m, differs: a}
          - {pattern: udl, span: 3 m, load: 5.65 kN/m}
          - {pattern: udl, span: 4 m, load: 3.58 kN/m}
          - {pattern: udl, span: 5 m, load: 2.41 kN/m}
          - {pattern: centre, span: 2 m, load: 9.55 kN}
          - {pattern: centre, span: 3 m, load: 7.51 kN, differs: a}
          - {pattern: centre, span: 4 m, load: 6.17 kN, differs: a}
          - {pattern: centre, span: 5 m, load: 5.23 kN, differs: a}
          - {pattern: thirds, span: 2 m, load: 5.80 kN}
          - {pattern: thirds, span: 3 m, load: 4.77 kN}
          - {pattern: thirds, span: 4 m, load: 4.03 kN}
          - {pattern: thirds, span: 5 m, load: 3.48 kN, differs: a}
      - system: span
        criterion: shear
        cells:
          - {pattern: udl, span: 2 m, load: 8.32 kN/m}
          - {pattern: udl, span: 3 m, load: 5.54 kN/m}
          - {pattern: udl, span: 4 m, load: 4.15 kN/m}
          - {pattern: udl, span: 5 m, load: 3.31 kN/m}
          - {pattern: centre, span: 2 m, load: 16.64 kN}
          - {pattern: centre, span: 3 m, load: 16.61 kN}
          - {pattern: centre, span: 4 m, load: 16.59 kN}
          - {pattern: centre, span: 5 m, load: 16.57 kN}
          - {pattern: thirds, span: 2 m, load: 8.32 kN}
          - {pattern: thirds, span: 3 m, load: 8.31 kN}
          - {pattern: thirds, span: 4 m, load: 8.30 kN}
          - {pattern: thirds, span: 5 m, load: 8.28 kN}
      - system: span
        bracing: 1 m
        cells:
          - {pattern: udl, span: 2 m, load: 8.32 kN/m, sag: 0.13 cm}
          - {pattern: udl, span: 3 m, load: 5.54 kN/m, sag: 0.45 cm}
          - {pattern: udl, span: 4 m, load: 3.21 kN/m, sag: 0.83 cm}
          - {pattern: udl, span: 5 m, load: 2.05 kN/m, sag: 1.29 cm}
          - {pattern: udl, span: 6 m, load: 1.41 kN/m, sag: 1.86 cm}
          - {pattern: udl, span: 7 m, load: 1.03 kN/m, sag: 2.53 cm}
          - {pattern: udl, span: 8 m, load: 0.79 kN/m, sag: 3.31 cm}
          - {pattern: udl, span: 9 m, load: 0.62 kN/m, sag: 4.19 cm}
          - {pattern: udl, span: 10 m, load: 0.49 kN/m, sag: 5.18 cm}
          - {pattern: centre, span: 2 m, load: 9.54 kN, sag: 0.12 cm}
          - {pattern: centre, span: 3 m, load: 7.46 kN, sag: 0.32 cm}
          - {pattern: centre, span: 4 m, load: 6.10 kN, sag: 0.63 cm}
          - {pattern: centre, span: 5 m, load: 5.11 kN, sag: 1.04 cm}
          - {pattern: centre, span: 6 m, load: 4.24 kN, sag: 1.49 cm}
          - {pattern: centre, span: 7 m, load: 3.61 kN, sag: 2.04 cm}
          - {pattern: centre, span: 8 m, load: 3.14 kN, sag: 2.67 cm}
          - {pattern: centre, span: 9 m, load: 2.77 kN, sag: 3.39 cm}
          - {pattern: centre, span: 10 m, load: 2.47 kN, sag: 4.20 cm}
          - {pattern: thirds, span: 2 m, load: 5.80 kN, sag: 0.13 cm}
          - {pattern: thirds, span: 3 m, load: 4.76 kN, sag: 0.35 cm}
          - {pattern: thirds, span: 4 m, load: 4.01 kN, sag: 0.70 cm}
          - {pattern: thirds, span: 5 m, load: 3.46 kN, sag: 1.19 cm}
          - {pattern: thirds, span: 6 m, load: 3.03 kN, sag: 1.81 cm}
          - {pattern: thirds, span: 7 m, load: 2.69 kN, sag: 2.57 cm}
          - {pattern: thirds, span: 8 m, load: 2.36 kN, sag: 3.38 cm}
          - {pattern: thirds, span: 9 m, load: 2.08 kN, sag: 4.28 cm}
          - {pattern: thirds, span: 10 m, load: 1.85 kN, sag: 5.29 cm}
      - system: span
        bracing: 1 m
        criterion: chord
        cells:
          - {pattern: udl, span: 2 m, load: 12.90 kN/m}
          - {pattern: udl, span: 3 m, load: 5.72 kN/m}
          - {pattern: udl, span: 4 m, load: 3.21 kN/m}
          - {pattern: udl, span: 5 m, load: 2.05 kN/m}
          - {pattern: udl, span: 6 m, load: 1.41 kN/m}
          - {pattern: udl, span: 7 m, load: 1.03 kN/m}
          - {pattern: udl, span: 8 m, load: 0.79 kN/m}
          - {pattern: udl, span: 9 m, load: 0.62 kN/m}
          - {pattern: udl, span: 10 m, load: 0.49 kN/m}
          - {pattern: centre, span: 2 m, load: 12.90 kN}
          - {pattern: centre, span: 3 m, load: 8.58 kN}
          - {pattern: centre, span: 4 m, load: 6.42 kN}
          - {pattern: centre, span: 5 m, load: 5.11 kN}
          - {pattern: centre, span: 6 m, load: 4.24 kN}
          - {pattern: centre, span: 7 m, load: 3.61 kN}
          - {pattern: centre, span: 8 m, load: 3.14 kN}
          - {pattern: centre, span: 9 m, load: 2.77 kN}
          - {pattern: centre, span: 10 m, load: 2.47 kN}
          - {pattern: thirds, span: 2 m, load: 9.68 kN}
          - {pattern: thirds, span: 3 m, load: 6.44 kN}
          - {pattern: thirds, span: 4 m, load: 4.81 kN}
          - {pattern: thirds, span: 5 m, load: 3.84 kN}
          - {pattern: thirds, span: 6 m, load: 3.18 kN}
          - {pattern: thirds, span: 7 m, load: 2.71 kN}
          - {pattern: thirds, span: 8 m, load: 2.36 kN}
          - {pattern: thirds, span: 9 m, load: 2.08 kN}
          - {pattern: thirds, span: 10 m, load: 1.85 kN}
      - system: span
        bracing: 1 m
        criterion: coupler
        footnotes:
          a: >-
            The report's coupler column moves by up to 1.5% from one table to the next, though it
            should be the same in each. It does not govern here.
        cells:
          - {pattern: udl, span: 2 m, load: 8.54 kN/m, differs: a}
          - {pattern: udl, span: 3 m, load: 5.65 kN/m}
          - {pattern: udl, span: 4 m, load: 3.58 kN/m}
          - {pattern: udl, span: 5 m, load: 2.41 kN/m}
          - {pattern: udl, span: 6 m, load: 1.72 kN/m}
          - {pattern: udl, span: 7 m, load: 1.28 kN/m}
          - {pattern: udl, span: 8 m, load: 0.98 kN/m}
          - {pattern: udl, span: 9 m, load: 0.78 kN/m}
          - {pattern: udl, span: 10 m, load: 0.63 kN/m}
          - {pattern: centre, span: 2 m, load: 9.54 kN}
          - {pattern: centre, span: 3 m, load: 7.46 kN}
          - {pattern: centre, span: 4 m, load: 6.10 kN}
          - {pattern: centre, span: 5 m, load: 5.15 kN}
          - {pattern: centre, span: 6 m, load: 4.45 kN}
          - {pattern: centre, span: 7 m, load: 3.90 kN}
          - {pattern: centre, span: 8 m, load: 3.47 kN}
          - {pattern: centre, span: 9 m, load: 3.12 kN}
          - {pattern: centre, span: 10 m, load: 2.83 kN}
          - {pattern: thirds, span: 2 m, load: 5.80 kN}
          - {pattern: thirds, span: 3 m, load: 4.76 kN}
          - {pattern: thirds, span: 4 m, load: 4.01 kN}
          - {pattern: thirds, span: 5 m, load: 3.46 kN}
          - {pattern: thirds, span: 6 m, load: 3.03 kN}
          - {pattern: thirds, span: 7 m, load: 2.69 kN}
          - {pattern: thirds, span: 8 m, load: 2.42 kN}
          - {pattern: thirds, span: 9 m, load: 2.19 kN}
          - {pattern: thirds, span: 10 m, load: 2.00 kN}
      - system: span
        bracing: 1 m
        criterion: shear
        cells:
          - {pattern: udl, span: 2 m, load: 8.32 kN/m}
          - {pattern: udl, span: 3 m, load: 5.54 kN/m}
          - {pattern: udl, span: 4 m, load: 4.15 kN/m}
          - {pattern: udl, span: 5 m, load: 3.31 kN/m}
          - {pattern: udl, span: 6 m, load: 2.76 kN/m}
          - {pattern: udl, span: 7 m, load: 2.36 kN/m}
          - {pattern: udl, span: 8 m, load: 2.06 kN/m}
          - {pattern: udl, span: 9 m, load: 1.83 kN/m}
          - {pattern: udl, span: 10 m, load: 1.65 kN/m}
          - {pattern: centre, span: 2 m, load: 16.64 kN}
          - {pattern: centre, span: 3 m, load: 16.61 kN}
          - {pattern: centre, span: 4 m, load: 16.59 kN}
          - {pattern: centre, span: 5 m, load: 16.57 kN}
          - {pattern: centre, span: 6 m, load: 16.55 kN}
          - {pattern: centre, span: 7 m, load: 16.52 kN}
          - {pattern: centre, span: 8 m, load: 16.50 kN}
          - {pattern: centre, span: 9 m, load: 16.48 kN}
          - {pattern: centre, span: 10 m, load: 16.46 kN}
          - {pattern: thirds, span: 2 m, load: 8.32 kN}
          - {pattern: thirds, span: 3 m, load: 8.31 kN}
          - {pattern: thirds, span: 4 m, load: 8.30 kN}
          - {pattern: thirds, span: 5 m, load: 8.28 kN}
          - {pattern: thirds, span: 6 m, load: 8.27 kN}
          - {pattern: thirds, span: 7 m, load: 8.26 kN}
          - {pattern: thirds, span: 8 m, load: 8.25 kN}
          - {pattern: thirds, span: 9 m, load: 8.24 kN}
          - {pattern: thirds, span: 10 m, load: 8.23 kN}
      - system: span
        bracing: 1.5 m
        cells:
          - {pattern: udl, span: 2 m, load: 8.32 kN/m, sag: 0.13 cm}
          - {pattern: udl, span: 3 m, load: 3.81 kN/m, sag: 0.31 cm}
          - {pattern: udl, span: 4 m, load: 2.13 kN/m, sag: 0.55 cm}
          - {pattern: udl, span: 5 m, load: 1.36 kN/m, sag: 0.86 cm}
          - {pattern: udl, span: 6 m, load: 0.94 kN/m, sag: 1.24 cm}
          - {pattern: udl, span: 7 m, load: 0.68 kN/m, sag: 1.69 cm}
          - {pattern: udl, span: 8 m, load: 0.52 kN/m, sag: 2.21 cm}
          - {pattern: udl, span: 9 m, load: 0.40 kN/m, sag: 2.80 cm}
          - {pattern: udl, span: 10 m, load: 0.32 kN/m, sag: 3.47 cm}
          - {pattern: centre, span: 2 m, load: 8.60 kN, sag: 0.11 cm}
          - {pattern: centre, span: 3 m, load: 5.72 kN, sag: 0.25 cm}
          - {pattern: centre, span: 4 m, load: 4.27 kN, sag: 0.44 cm}
          - {pattern: centre, span: 5 m, load: 3.39 kN, sag: 0.69 cm}
          - {pattern: centre, span: 6 m, load: 2.81 kN, sag: 1.00 cm}
          - {pattern: centre, span: 7 m, load: 2.39 kN, sag: 1.37 cm}
          - {pattern: centre, span: 8 m, load: 2.07 kN, sag: 1.79 cm}
          - {pattern: centre, span: 9 m, load: 1.82 kN, sag: 2.28 cm}
          - {pattern: centre, span: 10 m, load: 1.61 kN, sag: 2.82 cm}
          - {pattern: thirds, span: 2 m, load: 5.80 kN, sag: 0.13 cm}
          - {pattern: thirds, span: 3 m, load: 4.29 kN, sag: 0.32 cm}
          - {pattern: thirds, span: 4 m, load: 3.20 kN, sag: 0.56 cm}
          - {pattern: thirds, span: 5 m, load: 2.55 kN, sag: 0.88 cm}
          - {pattern: thirds, span: 6 m, load: 2.11 kN, sag: 1.27 cm}
          - {pattern: thirds, span: 7 m, load: 1.79 kN, sag: 1.73 cm}
          - {pattern: thirds, span: 8 m, load: 1.55 kN, sag: 2.26 cm}
          - {pattern: thirds, span: 9 m, load: 1.36 kN, sag: 2.86 cm}
          - {pattern: thirds, span: 10 m, load: 1.21 kN, sag: 3.54 cm}
      - system: span
        bracing: 1.5 m
        criterion: chord
        cells:
          - {pattern: udl, span: 2 m, load: 8.60 kN/m}
          - {pattern: udl, span: 3 m, load: 3.81 kN/m}
          - {pattern: udl, span: 4 m, load: 2.13 kN/m}
          - {pattern: udl, span: 5 m, load: 1.36 kN/m}
          - {pattern: udl, span: 6 m, load: 0.94 kN/m}
          - {pattern: udl, span: 7 m, load: 0.68 kN/m}
          - {pattern: udl, span: 8 m, load: 0.52 kN/m}
          - {pattern: udl, span: 9 m, load: 0.40 kN/m}
          - {pattern: udl, span: 10 m, load: 0.32 kN/m}
          - {pattern: centre, span: 2 m, load: 8.60 kN}
          - {pattern: centre, span: 3 m, load: 5.72 kN}
          - {pattern: centre, span: 4 m, load: 4.27 kN}
          - {pattern: centre, span: 5 m, load: 3.39 kN}
          - {pattern: centre, span: 6 m, load: 2.81 kN}
          - {pattern: centre, span: 7 m, load: 2.39 kN}
          - {pattern: centre, span: 8 m, load: 2.07 kN}
          - {pattern: centre, span: 9 m, load: 1.82 kN}
          - {pattern: centre, span: 10 m, load: 1.61 kN}
          - {pattern: thirds, span: 2 m, load: 6.45 kN}
          - {pattern: thirds, span: 3 m, load: 4.29 kN}
          - {pattern: thirds, span: 4 m, load: 3.20 kN}
          - {pattern: thirds, span: 5 m, load: 2.55 kN}
          - {pattern: thirds, span: 6 m, load: 2.11 kN}
          - {pattern: thirds, span: 7 m, load: 1.79 kN}
          - {pattern: thirds, span: 8 m, load: 1.55 kN}
          - {pattern: thirds, span: 9 m, load: 1.36 kN}
          - {pattern: thirds, span: 10 m, load: 1.21 kN}
      - system: span
        bracing: 1.5 m
        criterion: coupler
        footnotes:
          a: >-
            The report's coupler column moves by up to 1.5% from one table to the next, though it
            should be the same in each. It does not govern here.
        cells:
          - {pattern: udl, span: 2 m, load: 8.54 kN/m, differs: a}
          - {pattern: udl, span: 3 m, load: 5.65 kN/m}
          - {pattern: udl, span: 4 m, load: 3.58 kN/m}
          - {pattern: udl, span: 5 m, load: 2.41 kN/m}
          - {pattern: udl, span: 6 m, load: 1.72 kN/m}
          - {pattern: udl, span: 7 m, load: 1.28 kN/m}
          - {pattern: udl, span: 8 m, load: 0.98 kN/m}
          - {pattern: udl, span: 9 m, load: 0.78 kN/m}
          - {pattern: udl, span: 10 m, load: 0.63 kN/m}
          - {pattern: centre, span: 2 m, load: 9.54 kN}
          - {pattern: centre, span: 3 m, load: 7.47 kN}
          - {pattern: centre, span: 4 m, load: 6.12 kN}
          - {pattern: centre, span: 5 m, load: 5.17 kN}
          - {pattern: centre, span: 6 m, load: 4.46 kN}
          - {pattern: centre, span: 7 m, load: 3.92 kN}
          - {pattern: centre, span: 8 m, load: 3.49 kN}
          - {pattern: centre, span: 9 m, load: 3.13 kN}
          - {pattern: centre, span: 10 m, load: 2.84 kN}
          - {pattern: thirds, span: 2 m, load: 5.80 kN}
          - {pattern: thirds, span: 3 m, load: 4.76 kN}
          - {pattern: thirds, span: 4 m, load: 4.02 kN}
          - {pattern: thirds, span: 5 m, load: 3.46 kN}
          - {pattern: thirds, span: 6 m, load: 3.04 kN}
          - {pattern: thirds, span: 7 m, load: 2.70 kN}
          - {pattern: thirds, span: 8 m, load: 2.42 kN}
          - {pattern: thirds, span: 9 m, load: 2.20 kN}
          - {pattern: thirds, span: 10 m, load: 2.00 kN}
      - system: span
        bracing: 1.5 m
        criterion: shear
        cells:
          - {pattern: udl, span: 2 m, load: 8.32 kN/m}
          - {pattern: udl, span: 3 m, load: 5.54 kN/m}
          - {pattern: udl, span: 4 m, load: 4.15 kN/m}
          - {pattern: udl, span: 5 m, load: 3.31 kN/m}
          - {pattern: udl, span: 6 m, load: 2.76 kN/m}
          - {pattern: udl, span: 7 m, load: 2.36 kN/m}
          - {pattern: udl, span: 8 m, load: 2.06 kN/m}
          - {pattern: udl, span: 9 m, load: 1.83 kN/m}
          - {pattern: udl, span: 10 m, load: 1.65 kN/m}
          - {pattern: centre, span: 2 m, load: 16.64 kN}
          - {pattern: centre, span: 3 m, load: 16.61 kN}
          - {pattern: centre, span: 4 m, load: 16.59 kN}
          - {pattern: centre, span: 5 m, load: 16.57 kN}
          - {pattern: centre, span: 6 m, load: 16.55 kN}
          - {pattern: centre, span: 7 m, load: 16.52 kN}
          - {pattern: centre, span: 8 m, load: 16.50 kN}
          - {pattern: centre, span: 9 m, load: 16.48 kN}
          - {pattern: centre, span: 10 m, load: 16.46 kN}
          - {pattern: thirds, span: 2 m, load: 8.32 kN}
          - {pattern: thirds, span: 3 m, load: 8.31 kN}
          - {pattern: thirds, span: 4 m, load: 8.30 kN}
          - {pattern: thirds, span: 5 m, load: 8.28 kN}
          - {pattern: thirds, span: 6 m, load: 8.27 kN}
          - {pattern: thirds, span: 7 m, load: 8.26 kN}
          - {pattern: thirds, span: 8 m, load: 8.25 kN}
          - {pattern: thirds, span: 9 m, load: 8.24 kN}
          - {pattern: thirds, span: 10 m, load: 8.23 kN}
      - system: span
        bracing: 2 m
        cells:
          - {pattern: udl, span: 2 m, load: 5.41 kN/m, sag: 0.09 cm}
          - {pattern: udl, span: 3 m, load: 2.39 kN/m, sag: 0.20 cm}
          - {pattern: udl, span: 4 m, load: 1.34 kN/m, sag: 0.35 cm}
          - {pattern: udl, span: 5 m, load: 0.85 kN/m, sag: 0.54 cm}
          - {pattern: udl, span: 6 m, load: 0.58 kN/m, sag: 0.78 cm}
          - {pattern: udl, span: 7 m, load: 0.42 kN/m, sag: 1.07 cm}
          - {pattern: udl, span: 8 m, load: 0.32 kN/m, sag: 1.40 cm}
          - {pattern: udl, span: 9 m, load: 0.25 kN/m, sag: 1.77 cm}
          - {pattern: udl, span: 10 m, load: 0.19 kN/m, sag: 2.19 cm}
          - {pattern: centre, span: 2 m, load: 5.41 kN, sag: 0.07 cm}
          - {pattern: centre, span: 3 m, load: 3.59 kN, sag: 0.16 cm}
          - {pattern: centre, span: 4 m, load: 2.67 kN, sag: 0.28 cm}
          - {pattern: centre, span: 5 m, load: 2.12 kN, sag: 0.44 cm}
          - {pattern: centre, span: 6 m, load: 1.74 kN, sag: 0.63 cm}
          - {pattern: centre, span: 7 m, load: 1.47 kN, sag: 0.87 cm}
          - {pattern: centre, span: 8 m, load: 1.27 kN, sag: 1.14 cm}
          - {pattern: centre, span: 9 m, load: 1.11 kN, sag: 1.45 cm}
          - {pattern: centre, span: 10 m, load: 0.97 kN, sag: 1.81 cm}
          - {pattern: thirds, span: 2 m, load: 4.06 kN, sag: 0.09 cm}
          - {pattern: thirds, span: 3 m, load: 2.69 kN, sag: 0.20 cm}
          - {pattern: thirds, span: 4 m, load: 2.01 kN, sag: 0.36 cm}
          - {pattern: thirds, span: 5 m, load: 1.59 kN, sag: 0.56 cm}
          - {pattern: thirds, span: 6 m, load: 1.31 kN, sag: 0.80 cm}
          - {pattern: thirds, span: 7 m, load: 1.11 kN, sag: 1.09 cm}
          - {pattern: thirds, span: 8 m, load: 0.95 kN, sag: 1.43 cm}
          - {pattern: thirds, span: 9 m, load: 0.83 kN, sag: 1.81 cm}
          - {pattern: thirds, span: 10 m, load: 0.73 kN, sag: 2.24 cm}
      - system: span
        bracing: 2 m
        criterion: chord
        cells:
          - {pattern: udl, span: 2 m, load: 5.41 kN/m}
          - {pattern: udl, span: 3 m, load: 2.39 kN/m}
          - {pattern: udl, span: 4 m, load: 1.34 kN/m}
          - {pattern: udl, span: 5 m, load: 0.85 kN/m}
          - {pattern: udl, span: 6 m, load: 0.58 kN/m}
          - {pattern: udl, span: 7 m, load: 0.42 kN/m}
          - {pattern: udl, span: 8 m, load: 0.32 kN/m}
          - {pattern: udl, span: 9 m, load: 0.25 kN/m}
          - {pattern: udl, span: 10 m, load: 0.19 kN/m}
          - {pattern: centre, span: 2 m, load: 5.41 kN}
          - {pattern: centre, span: 3 m, load: 3.59 kN}
          - {pattern: centre, span: 4 m, load: 2.67 kN}
          - {pattern: centre, span: 5 m, load: 2.12 kN}
          - {pattern: centre, span: 6 m, load: 1.74 kN}
          - {pattern: centre, span: 7 m, load: 1.47 kN}
          - {pattern: centre, span: 8 m, load: 1.27 kN}
          - {pattern: centre, span: 9 m, load: 1.11 kN}
          - {pattern: centre, span: 10 m, load: 0.97 kN}
          - {pattern: thirds, span: 2 m, load: 4.06 kN}
          - {pattern: thirds, span: 3 m, load: 2.69 kN}
          - {pattern: thirds, span: 4 m, load: 2.01 kN}
          - {pattern: thirds, span: 5 m, load: 1.59 kN}
          - {pattern: thirds, span: 6 m, load: 1.31 kN}
          - {pattern: thirds, span: 7 m, load: 1.11 kN}
          - {pattern: thirds, span: 8 m, load: 0.95 kN}
          - {pattern: thirds, span: 9 m, load: 0.83 kN}
          - {pattern: thirds, span: 10 m, load: 0.73 kN}
      - system: span
        bracing: 2 m
        criterion: coupler
        footnotes:
          a: >-
            The report's coupler column moves by up to 1.5% from one table to the next, though it
            should be the same in each. It does not govern here.
        cells:
          - {pattern: udl, span: 2 m, load: 8.54 kN/m, differs: a}
          - {pattern: udl, span: 3 m, load: 5.65 kN/m}
          - {pattern: udl, span: 4 m, load: 3.58 kN/m}
          - {pattern: udl, span: 5 m, load: 2.41 kN/m}
          - {pattern: udl, span: 6 m, load: 1.72 kN/m}
          - {pattern: udl, span: 7 m, load: 1.28 kN/m}
          - {pattern: udl, span: 8 m, load: 0.98 kN/m}
          - {pattern: udl, span: 9 m, load: 0.78 kN/m}
          - {pattern: udl, span: 10 m, load: 0.63 kN/m}
          - {pattern: centre, span: 2 m, load: 9.55 kN}
          - {pattern: centre, span: 3 m, load: 7.49 kN}
          - {pattern: centre, span: 4 m, load: 6.13 kN}
          - {pattern: centre, span: 5 m, load: 5.18 kN}
          - {pattern: centre, span: 6 m, load: 4.48 kN, differs: a}
          - {pattern: centre, span: 7 m, load: 3.93 kN, differs: a}
          - {pattern: centre, span: 8 m, load: 3.50 kN, differs: a}
          - {pattern: centre, span: 9 m, load: 3.15 kN, differs: a}
          - {pattern: centre, span: 10 m, load: 2.85 kN, differs: a}
          - {pattern: thirds, span: 2 m, load: 5.80 kN}
          - {pattern: thirds, span: 3 m, load: 4.77 kN}
          - {pattern: thirds, span: 4 m, load: 4.02 kN}
          - {pattern: thirds, span: 5 m, load: 3.47 kN}
          - {pattern: thirds, span: 6 m, load: 3.04 kN}
          - {pattern: thirds, span: 7 m, load: 2.70 kN}
          - {pattern: thirds, span: 8 m, load: 2.43 kN}
          - {pattern: thirds, span: 9 m, load: 2.20 kN}
          - {pattern: thirds, span: 10 m, load: 2.01 kN}
      - system: span
        bracing: 2 m
        criterion: shear
        cells:
          - {pattern: udl, span: 2 m, load: 8.32 kN/m}
          - {pattern: udl, span: 3 m, load: 5.54 kN/m}
          - {pattern: udl, span: 4 m, load: 4.15 kN/m}
          - {pattern: udl, span: 5 m, load: 3.31 kN/m}
          - {pattern: udl, span: 6 m, load: 2.76 kN/m}
          - {pattern: udl, span: 7 m, load: 2.36 kN/m}
          - {pattern: udl, span: 8 m, load: 2.06 kN/m}
          - {pattern: udl, span: 9 m, load: 1.83 kN/m}
          - {pattern: udl, span: 10 m, load: 1.65 kN/m}
          - {pattern: centre, span: 2 m, load: 16.64 kN}
          - {pattern: centre, span: 3 m, load: 16.61 kN}
          - {pattern: centre, span: 4 m, load: 16.59 kN}
          - {pattern: centre, span: 5 m, load: 16.57 kN}
          - {pattern: centre, span: 6 m, load: 16.55 kN}
          - {pattern: centre, span: 7 m, load: 16.52 kN}
          - {pattern: centre, span: 8 m, load: 16.50 kN}
          - {pattern: centre, span: 9 m, load: 16.48 kN}
          - {pattern: centre, span: 10 m, load: 16.46 kN}
          - {pattern: thirds, span: 2 m, load: 8.32 kN}
          - {pattern: thirds, span: 3 m, load: 8.31 kN}
          - {pattern: thirds, span: 4 m, load: 8.30 kN}
          - {pattern: thirds, span: 5 m, load: 8.28 kN}
          - {pattern: thirds, span: 6 m, load: 8.27 kN}
          - {pattern: thirds, span: 7 m, load: 8.26 kN}
          - {pattern: thirds, span: 8 m, load: 8.25 kN}
          - {pattern: thirds, span: 9 m, load: 8.24 kN}
          - {pattern: thirds, span: 10 m, load: 8.23 kN}
