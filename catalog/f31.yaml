format: 1
trusses:
  - name: F31
    maker: Global Truss
    description: Single tube, 50x2, EN AW-6082 T6
    source: Global Truss report 16230
    reference: Structural report 16230, vom Felde + Keppler, 2016-02-26
    weight: 1.5 kg/m
    basis:
      name: limit state (EN 1990, EN 1999-1-1)
      self_weight_factor: 1.35
      payload_factor: 1.5
      en13814_payload_factor: 1.35
      newtons_per_kg: 10
    strength:
      type: beam
      moment: 94.48 kNcm
      coupler_moment: 42.85 kNcm
      shear: 7.6 kN
      axial: 35.71 kN
      round: true
    stiffness: {iy: 8.70 cm4, iz: 8.70 cm4, it: 17.40 cm4, area: 3.02 cm2}
    piece_lengths: [0.5, 1, 1.5, 2, 2.5, 3]
    coupler_clearance: 50 mm
    span_sag_limit: 100
    arm_sag_limit: 100
    conditions:
      - Static loads only, with no wind.
      - Never hang a point load on a coupler.
    derived:
      strength.shear: The report states no limit. This is the most that its tables rely on.
      strength.axial: A welded 50x2 tube, as in the maker's lattice trusses.
      stiffness.iz: Equal to Iy, as the tube is round.
      stiffness.it: Twice Iy, as the tube is round.
      stiffness.g: From EN 1999-1-1.
      coupler_clearance: >-
        The report allows no point load on a coupler. The distance is rigcheck's own.
      arm_sag_limit: Taken as for a span.
    tables:
      - system: span
        cells:
          - {pattern: udl, span: 0.5 m, load: 912 kg/m, sag: 0.1 cm}
          - {pattern: udl, span: 1 m, load: 227 kg/m, sag: 0.5 cm}
          - {pattern: udl, span: 1.5 m, load: 100 kg/m, sag: 1.1 cm}
          - {pattern: udl, span: 2 m, load: 55 kg/m, sag: 1.9 cm}
          - {pattern: udl, span: 2.5 m, load: 35 kg/m, sag: 3.0 cm}
          - {pattern: udl, span: 3 m, load: 24 kg/m, sag: 4.4 cm}
          - {pattern: udl, span: 3.5 m, load: 17 kg/m, sag: 5.9 cm}
          - {pattern: udl, span: 4 m, load: 12 kg/m, sag: 7.4 cm}
          - {pattern: udl, span: 4.5 m, load: 9 kg/m, sag: 9.2 cm}
          - {pattern: udl, span: 5 m, load: 7 kg/m, sag: 11.4 cm}
          - {pattern: udl, span: 5.5 m, load: 6 kg/m, sag: 14.7 cm}
          - {pattern: udl, span: 6 m, load: 4 kg/m, sag: 15.2 cm}
          - {pattern: centre, span: 0.5 m, load: 228 kg, sag: 0.1 cm}
          - {pattern: centre, span: 1 m, load: 113 kg, sag: 0.4 cm}
          - {pattern: centre, span: 1.5 m, load: 75 kg, sag: 0.9 cm}
          - {pattern: centre, span: 2 m, load: 55 kg, sag: 1.6 cm}
          - {pattern: centre, span: 2.5 m, load: 44 kg, sag: 2.5 cm}
          - {pattern: centre, span: 3 m, load: 36 kg, sag: 3.6 cm}
          - {pattern: centre, span: 3.5 m, load: 30 kg, sag: 4.9 cm}
          - {pattern: centre, span: 4 m, load: 25 kg, sag: 6.3 cm}
          - {pattern: centre, span: 4.5 m, load: 22 kg, sag: 8.2 cm}
          - {pattern: centre, span: 5 m, load: 19 kg, sag: 10.1 cm}
          - {pattern: centre, span: 5.5 m, load: 17 kg, sag: 12.6 cm}
          - {pattern: centre, span: 6 m, load: 14 kg, sag: 14.5 cm}
      - system: span
        deflection_limit: 100
        cells:
          - {pattern: udl, span: 0.5 m, load: 912 kg/m}
          - {pattern: udl, span: 1 m, load: 227 kg/m}
          - {pattern: udl, span: 1.5 m, load: 100 kg/m}
          - {pattern: udl, span: 2 m, load: 55 kg/m}
          - {pattern: udl, span: 2.5 m, load: 28 kg/m}
          - {pattern: udl, span: 3 m, load: 15 kg/m}
          - {pattern: udl, span: 3.5 m, load: 9 kg/m}
          - {pattern: udl, span: 4 m, load: 5 kg/m}
          - {pattern: udl, span: 4.5 m, load: 3 kg/m}
          - {pattern: udl, span: 5 m, load: 2 kg/m}
          - {pattern: udl, span: 5.5 m, load: 1 kg/m}
          - {pattern: udl, span: 6 m, load: 0 kg/m}
          - {pattern: centre, span: 0.5 m, load: 228 kg}
          - {pattern: centre, span: 1 m, load: 113 kg}
          - {pattern: centre, span: 1.5 m, load: 75 kg}
          - {pattern: centre, span: 2 m, load: 55 kg}
          - {pattern: centre, span: 2.5 m, load: 44 kg}
          - {pattern: centre, span: 3 m, load: 29 kg}
          - {pattern: centre, span: 3.5 m, load: 20 kg}
          - {pattern: centre, span: 4 m, load: 14 kg}
          - {pattern: centre, span: 4.5 m, load: 10 kg}
          - {pattern: centre, span: 5 m, load: 7 kg}
          - {pattern: centre, span: 5.5 m, load: 4 kg}
          - {pattern: centre, span: 6 m, load: 2 kg}
      - system: span
        couplers: false
        cells:
          - {pattern: udl, span: 0.5 m, load: 2014 kg/m, sag: 0.3 cm}
          - {pattern: udl, span: 1 m, load: 502 kg/m, sag: 1.1 cm}
          - {pattern: udl, span: 1.5 m, load: 222 kg/m, sag: 2.4 cm}
          - {pattern: udl, span: 2 m, load: 124 kg/m, sag: 4.3 cm}
          - {pattern: udl, span: 2.5 m, load: 79 kg/m, sag: 6.7 cm}
          - {pattern: udl, span: 3 m, load: 54 kg/m, sag: 9.6 cm}
          - {pattern: centre, span: 0.5 m, load: 503 kg, sag: 0.2 cm}
          - {pattern: centre, span: 1 m, load: 251 kg, sag: 0.9 cm}
          - {pattern: centre, span: 1.5 m, load: 166 kg, sag: 1.9 cm}
          - {pattern: centre, span: 2 m, load: 124 kg, sag: 3.4 cm}
          - {pattern: centre, span: 2.5 m, load: 99 kg, sag: 5.4 cm}
          - {pattern: centre, span: 3 m, load: 81 kg, sag: 7.7 cm}
      - system: span
        couplers: false
        deflection_limit: 100
        cells:
          - {pattern: udl, span: 0.5 m, load: 2014 kg/m}
          - {pattern: udl, span: 1 m, load: 466 kg/m}
          - {pattern: udl, span: 1.5 m, load: 137 kg/m}
          - {pattern: udl, span: 2 m, load: 56 kg/m}
          - {pattern: udl, span: 2.5 m, load: 28 kg/m}
          - {pattern: udl, span: 3 m, load: 15 kg/m}
          - {pattern: centre, span: 0.5 m, load: 503 kg}
          - {pattern: centre, span: 1 m, load: 251 kg}
          - {pattern: centre, span: 1.5 m, load: 128 kg}
          - {pattern: centre, span: 2 m, load: 71 kg}
          - {pattern: centre, span: 2.5 m, load: 44 kg}
          - {pattern: centre, span: 3 m, load: 29 kg}
