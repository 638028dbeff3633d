format: 1
trusses:
  - name: BBT-1400x800
    maker: H.O.F. Alutec
    description: Heavy box, 150x150x8 chords, EN AW-6082 T6
    source: H.O.F. Alutec report 19581
    reference: Structural report 19581, Krasenbrink + Bastians, 2022-01-06
    weight: 115 kg/m
    basis:
      name: limit state (EN 1990, EN 1999-1-1)
      self_weight_factor: 1.35
      payload_factor: 1.5
      newtons_per_kg: 10
    strength:
      type: lattice
      chords: 4
      chords_per_side: 2
      depth: 1.32 m
      width: 0.72 m
      chord: 586.3 kN  # the fork fitting, which is weaker than the tube
      shear: 182.56 kN
      shear_sideways: 173.08 kN
      torsion_lever: 0.72 m
      coupler: {chord: 913.31 kN, exponent: 1.3, moment: 19.22 kNm, lever: 0.075 m}
    stiffness: {iy: 795217.44 cm4, iz: 239031.84 cm4, area: 181.76 cm2, bending_factor: 0.85}
    nodes: {pitch: 1.70 m, first: 0.075 m}
    any_piece_length: true
    span_sag_limit: 100
    arm_sag_limit: 100
    cautions:
      - force: shear
        above: 179.5 kN
        reason: >-
          The report rates the diagonal's bolt at 125.6 kN in shear, but goes on with the larger
          bearing values.
      - force: shear_sideways
        above: 137.0 kN
        reason: >-
          The report rates the diagonal's bolt at 125.6 kN in shear, but goes on with the larger
          bearing values.
    conditions:
      - Static loads only, with no wind.
      - Put loads and supports at nodes only.
    derived:
      strength.torsion_lever: >-
        The width. Torsion T adds T / (2 x width) to the shear of each side face.
      stiffness.area: 4 chords of 45.44 cm2.
      stiffness.g: From EN 1999-1-1.
      stiffness.bending_factor: What the report's printed deflections imply.
      nodes.pitch: >-
        The longest that the depth and the flattest diagonal allow. The report has no drawing.
      nodes.first: An estimate, from the lever in the report's coupler check.
      arm_sag_limit: Taken as for a span.
    tables:
      - system: span
        cells:
          - {pattern: udl, span: 9 m, load: 2601.2 kg/m, sag: 1.8 cm}
          - {pattern: udl, span: 10 m, load: 2330.7 kg/m, sag: 2.3 cm}
          - {pattern: udl, span: 11 m, load: 2109.4 kg/m, sag: 2.8 cm}
          - {pattern: udl, span: 12 m, load: 1925.0 kg/m, sag: 3.3 cm}
          - {pattern: udl, span: 13 m, load: 1769.0 kg/m, sag: 3.8 cm}
          - {pattern: udl, span: 14 m, load: 1635.2 kg/m, sag: 4.5 cm}
          - {pattern: udl, span: 15 m, load: 1519.3 kg/m, sag: 5.1 cm}
          - {pattern: udl, span: 16 m, load: 1417.9 kg/m, sag: 5.8 cm}
          - {pattern: udl, span: 17 m, load: 1328.4 kg/m, sag: 6.6 cm}
          - {pattern: udl, span: 18 m, load: 1248.8 kg/m, sag: 7.4 cm}
          - {pattern: udl, span: 19 m, load: 1177.7 kg/m, sag: 8.2 cm}
          - {pattern: udl, span: 20 m, load: 1113.6 kg/m, sag: 9.1 cm}
          - {pattern: udl, span: 21 m, load: 1055.6 kg/m, sag: 10.0 cm}
          - {pattern: udl, span: 22 m, load: 1003.0 kg/m, sag: 11.0 cm}
          - {pattern: udl, span: 23 m, load: 954.8 kg/m, sag: 12.0 cm}
          - {pattern: udl, span: 24 m, load: 910.7 kg/m, sag: 13.1 cm}
          - {pattern: udl, span: 25 m, load: 870.2 kg/m, sag: 14.2 cm}
          - {pattern: udl, span: 26 m, load: 832.7 kg/m, sag: 15.4 cm}
          - {pattern: udl, span: 27 m, load: 798.1 kg/m, sag: 16.6 cm}
          - {pattern: udl, span: 28 m, load: 765.9 kg/m, sag: 17.8 cm}
          - {pattern: udl, span: 29 m, load: 735.9 kg/m, sag: 19.1 cm}
          - {pattern: udl, span: 30 m, load: 707.9 kg/m, sag: 20.5 cm}
          - {pattern: udl, span: 31 m, load: 681.7 kg/m, sag: 21.9 cm}
          - {pattern: udl, span: 32 m, load: 657.2 kg/m, sag: 23.3 cm}
          - {pattern: udl, span: 33 m, load: 634.1 kg/m, sag: 24.8 cm}
          - {pattern: udl, span: 34 m, load: 611.9 kg/m, sag: 26.3 cm}
          - {pattern: udl, span: 35 m, load: 571.7 kg/m, sag: 27.9 cm}
          - {pattern: udl, span: 36 m, load: 534.7 kg/m, sag: 29.5 cm}
          - {pattern: udl, span: 37 m, load: 500.6 kg/m, sag: 31.2 cm}
          - {pattern: udl, span: 38 m, load: 469.3 kg/m, sag: 32.9 cm}
          - {pattern: udl, span: 39 m, load: 440.3 kg/m, sag: 34.6 cm}
          - {pattern: udl, span: 40 m, load: 413.4 kg/m, sag: 36.4 cm}
          - {pattern: udl, span: 41 m, load: 388.5 kg/m, sag: 38.3 cm}
          - {pattern: udl, span: 42 m, load: 365.4 kg/m, sag: 40.1 cm}
          - {pattern: udl, span: 43 m, load: 343.8 kg/m, sag: 42.1 cm}
          - {pattern: udl, span: 44 m, load: 323.7 kg/m, sag: 44.1 cm}
          - {pattern: udl, span: 45 m, load: 304.9 kg/m, sag: 46.1 cm}
          - {pattern: centre, span: 9 m, load: 23410.4 kg, sag: 1.5 cm}
          - {pattern: centre, span: 10 m, load: 23306.9 kg, sag: 1.8 cm}
          - {pattern: centre, span: 11 m, load: 23203.4 kg, sag: 2.2 cm}
          - {pattern: centre, span: 12 m, load: 23099.9 kg, sag: 2.6 cm}
          - {pattern: centre, span: 13 m, load: 22996.4 kg, sag: 3.1 cm}
          - {pattern: centre, span: 14 m, load: 22892.9 kg, sag: 3.6 cm}
          - {pattern: centre, span: 15 m, load: 22789.4 kg, sag: 4.1 cm}
          - {pattern: centre, span: 16 m, load: 22685.9 kg, sag: 4.7 cm}
          - {pattern: centre, span: 17 m, load: 22582.4 kg, sag: 5.3 cm}
          - {pattern: centre, span: 18 m, load: 22042.4 kg, sag: 5.9 cm}
          - {pattern: centre, span: 19 m, load: 20781.5 kg, sag: 6.6 cm}
          - {pattern: centre, span: 20 m, load: 19641.5 kg, sag: 7.3 cm}
          - {pattern: centre, span: 21 m, load: 18605.1 kg, sag: 8.0 cm}
          - {pattern: centre, span: 22 m, load: 17658.3 kg, sag: 8.8 cm}
          - {pattern: centre, span: 23 m, load: 16789.3 kg, sag: 9.6 cm}
          - {pattern: centre, span: 24 m, load: 15988.4 kg, sag: 10.5 cm}
          - {pattern: centre, span: 25 m, load: 15247.4 kg, sag: 11.4 cm}
          - {pattern: centre, span: 26 m, load: 14559.5 kg, sag: 12.3 cm}
          - {pattern: centre, span: 27 m, load: 13918.7 kg, sag: 13.3 cm}
          - {pattern: centre, span: 28 m, load: 13319.9 kg, sag: 14.3 cm}
          - {pattern: centre, span: 29 m, load: 12758.9 kg, sag: 15.3 cm}
          - {pattern: centre, span: 30 m, load: 12231.8 kg, sag: 16.4 cm}
          - {pattern: centre, span: 31 m, load: 11735.4 kg, sag: 17.5 cm}
          - {pattern: centre, span: 32 m, load: 11266.8 kg, sag: 18.7 cm}
          - {pattern: centre, span: 33 m, load: 10823.5 kg, sag: 19.8 cm}
          - {pattern: centre, span: 34 m, load: 10403.1 kg, sag: 21.1 cm}
          - {pattern: centre, span: 35 m, load: 10003.9 kg, sag: 22.3 cm}
          - {pattern: centre, span: 36 m, load: 9623.9 kg, sag: 23.6 cm}
          - {pattern: centre, span: 37 m, load: 9261.7 kg, sag: 24.9 cm}
          - {pattern: centre, span: 38 m, load: 8915.9 kg, sag: 26.3 cm}
          - {pattern: centre, span: 39 m, load: 8585.1 kg, sag: 27.7 cm}
          - {pattern: centre, span: 40 m, load: 8268.2 kg, sag: 29.1 cm}
          - {pattern: centre, span: 41 m, load: 7964.3 kg, sag: 30.6 cm}
          - {pattern: centre, span: 42 m, load: 7672.4 kg, sag: 32.1 cm}
          - {pattern: centre, span: 43 m, load: 7391.7 kg, sag: 33.7 cm}
          - {pattern: centre, span: 44 m, load: 7121.4 kg, sag: 35.3 cm}
          - {pattern: centre, span: 45 m, load: 6860.8 kg, sag: 36.9 cm}
          - {pattern: thirds, span: 9 m, load: 11705.2 kg, sag: 1.9 cm}
          - {pattern: thirds, span: 10 m, load: 11653.5 kg, sag: 2.3 cm}
          - {pattern: thirds, span: 11 m, load: 11601.7 kg, sag: 2.8 cm}
          - {pattern: thirds, span: 12 m, load: 11550.0 kg, sag: 3.3 cm}
          - {pattern: thirds, span: 13 m, load: 11498.2 kg, sag: 3.9 cm}
          - {pattern: thirds, span: 14 m, load: 11446.5 kg, sag: 4.6 cm}
          - {pattern: thirds, span: 15 m, load: 11394.7 kg, sag: 5.2 cm}
          - {pattern: thirds, span: 16 m, load: 11343.0 kg, sag: 6.0 cm}
          - {pattern: thirds, span: 17 m, load: 11291.2 kg, sag: 6.7 cm}
          - {pattern: thirds, span: 18 m, load: 11239.5 kg, sag: 7.5 cm}
          - {pattern: thirds, span: 19 m, load: 11187.7 kg, sag: 8.4 cm}
          - {pattern: thirds, span: 20 m, load: 11136.0 kg, sag: 9.3 cm}
          - {pattern: thirds, span: 21 m, load: 11084.2 kg, sag: 10.3 cm}
          - {pattern: thirds, span: 22 m, load: 11032.5 kg, sag: 11.3 cm}
          - {pattern: thirds, span: 23 m, load: 10980.7 kg, sag: 12.3 cm}
          - {pattern: thirds, span: 24 m, load: 10929.0 kg, sag: 13.4 cm}
          - {pattern: thirds, span: 25 m, load: 10877.2 kg, sag: 14.5 cm}
          - {pattern: thirds, span: 26 m, load: 10825.5 kg, sag: 15.7 cm}
          - {pattern: thirds, span: 27 m, load: 10439.0 kg, sag: 17.0 cm}
          - {pattern: thirds, span: 28 m, load: 9989.9 kg, sag: 18.2 cm}
          - {pattern: thirds, span: 29 m, load: 9569.2 kg, sag: 19.6 cm}
          - {pattern: thirds, span: 30 m, load: 9173.9 kg, sag: 20.9 cm}
          - {pattern: thirds, span: 31 m, load: 8801.6 kg, sag: 22.4 cm}
          - {pattern: thirds, span: 32 m, load: 8450.1 kg, sag: 23.8 cm}
          - {pattern: thirds, span: 33 m, load: 8117.6 kg, sag: 25.3 cm}
          - {pattern: thirds, span: 34 m, load: 7802.4 kg, sag: 26.9 cm}
          - {pattern: thirds, span: 35 m, load: 7502.9 kg, sag: 28.5 cm}
          - {pattern: thirds, span: 36 m, load: 7218.0 kg, sag: 30.1 cm}
          - {pattern: thirds, span: 37 m, load: 6946.3 kg, sag: 31.8 cm}
          - {pattern: thirds, span: 38 m, load: 6686.9 kg, sag: 33.6 cm}
          - {pattern: thirds, span: 39 m, load: 6438.8 kg, sag: 35.4 cm}
          - {pattern: thirds, span: 40 m, load: 6201.2 kg, sag: 37.2 cm}
          - {pattern: thirds, span: 41 m, load: 5973.3 kg, sag: 39.1 cm}
          - {pattern: thirds, span: 42 m, load: 5754.3 kg, sag: 41.0 cm}
          - {pattern: thirds, span: 43 m, load: 5543.8 kg, sag: 43.0 cm}
          - {pattern: thirds, span: 44 m, load: 5341.1 kg, sag: 45.0 cm}
          - {pattern: thirds, span: 45 m, load: 5145.6 kg, sag: 47.1 cm}
          - {pattern: quarters, span: 9 m, load: 7803.5 kg, sag: 1.8 cm}
          - {pattern: quarters, span: 10 m, load: 7769.0 kg, sag: 2.2 cm}
          - {pattern: quarters, span: 11 m, load: 7734.5 kg, sag: 2.6 cm}
          - {pattern: quarters, span: 12 m, load: 7700.0 kg, sag: 3.1 cm}
          - {pattern: quarters, span: 13 m, load: 7665.5 kg, sag: 3.7 cm}
          - {pattern: quarters, span: 14 m, load: 7631.0 kg, sag: 4.2 cm}
          - {pattern: quarters, span: 15 m, load: 7596.5 kg, sag: 4.9 cm}
          - {pattern: quarters, span: 16 m, load: 7562.0 kg, sag: 5.5 cm}
          - {pattern: quarters, span: 17 m, load: 7527.5 kg, sag: 6.2 cm}
          - {pattern: quarters, span: 18 m, load: 7493.0 kg, sag: 7.0 cm}
          - {pattern: quarters, span: 19 m, load: 7458.5 kg, sag: 7.8 cm}
          - {pattern: quarters, span: 20 m, load: 7424.0 kg, sag: 8.6 cm}
          - {pattern: quarters, span: 21 m, load: 7389.5 kg, sag: 9.5 cm}
          - {pattern: quarters, span: 22 m, load: 7355.0 kg, sag: 10.5 cm}
          - {pattern: quarters, span: 23 m, load: 7320.5 kg, sag: 11.4 cm}
          - {pattern: quarters, span: 24 m, load: 7286.0 kg, sag: 12.4 cm}
          - {pattern: quarters, span: 25 m, load: 7251.5 kg, sag: 13.5 cm}
          - {pattern: quarters, span: 26 m, load: 7217.0 kg, sag: 14.6 cm}
          - {pattern: quarters, span: 27 m, load: 6959.3 kg, sag: 15.8 cm}
          - {pattern: quarters, span: 28 m, load: 6660.0 kg, sag: 16.9 cm}
          - {pattern: quarters, span: 29 m, load: 6379.4 kg, sag: 18.2 cm}
          - {pattern: quarters, span: 30 m, load: 6115.9 kg, sag: 19.5 cm}
          - {pattern: quarters, span: 31 m, load: 5867.7 kg, sag: 20.8 cm}
          - {pattern: quarters, span: 32 m, load: 5633.4 kg, sag: 22.1 cm}
          - {pattern: quarters, span: 33 m, load: 5411.7 kg, sag: 23.5 cm}
          - {pattern: quarters, span: 34 m, load: 5201.6 kg, sag: 25.0 cm}
          - {pattern: quarters, span: 35 m, load: 5001.9 kg, sag: 26.5 cm}
          - {pattern: quarters, span: 36 m, load: 4812.0 kg, sag: 28.0 cm}
          - {pattern: quarters, span: 37 m, load: 4630.9 kg, sag: 29.6 cm}
          - {pattern: quarters, span: 38 m, load: 4457.9 kg, sag: 31.2 cm}
          - {pattern: quarters, span: 39 m, load: 4292.5 kg, sag: 32.9 cm}
          - {pattern: quarters, span: 40 m, load: 4134.1 kg, sag: 34.6 cm}
          - {pattern: quarters, span: 41 m, load: 3982.2 kg, sag: 36.3 cm}
          - {pattern: quarters, span: 42 m, load: 3836.2 kg, sag: 38.1 cm}
          - {pattern: quarters, span: 43 m, load: 3695.9 kg, sag: 40.0 cm}
          - {pattern: quarters, span: 44 m, load: 3560.7 kg, sag: 41.8 cm}
          - {pattern: quarters, span: 45 m, load: 3430.4 kg, sag: 43.8 cm}
          - {pattern: fifths, span: 9 m, load: 5852.6 kg, sag: 1.9 cm}
          - {pattern: fifths, span: 10 m, load: 5826.7 kg, sag: 2.3 cm}
          - {pattern: fifths, span: 11 m, load: 5800.9 kg, sag: 2.8 cm}
          - {pattern: fifths, span: 12 m, load: 5775.0 kg, sag: 3.3 cm}
          - {pattern: fifths, span: 13 m, load: 5749.1 kg, sag: 3.9 cm}
          - {pattern: fifths, span: 14 m, load: 5723.2 kg, sag: 4.6 cm}
          - {pattern: fifths, span: 15 m, load: 5697.4 kg, sag: 5.2 cm}
          - {pattern: fifths, span: 16 m, load: 5671.5 kg, sag: 6.0 cm}
          - {pattern: fifths, span: 17 m, load: 5645.6 kg, sag: 6.7 cm}
          - {pattern: fifths, span: 18 m, load: 5619.7 kg, sag: 7.5 cm}
          - {pattern: fifths, span: 19 m, load: 5593.9 kg, sag: 8.4 cm}
          - {pattern: fifths, span: 20 m, load: 5568.0 kg, sag: 9.3 cm}
          - {pattern: fifths, span: 21 m, load: 5542.1 kg, sag: 10.3 cm}
          - {pattern: fifths, span: 22 m, load: 5516.2 kg, sag: 11.3 cm}
          - {pattern: fifths, span: 23 m, load: 5490.4 kg, sag: 12.3 cm}
          - {pattern: fifths, span: 24 m, load: 5464.5 kg, sag: 13.4 cm}
          - {pattern: fifths, span: 25 m, load: 5438.6 kg, sag: 14.5 cm}
          - {pattern: fifths, span: 26 m, load: 5412.7 kg, sag: 15.7 cm}
          - {pattern: fifths, span: 27 m, load: 5386.9 kg, sag: 17.0 cm}
          - {pattern: fifths, span: 28 m, load: 5361.0 kg, sag: 18.2 cm}
          - {pattern: fifths, span: 29 m, load: 5316.2 kg, sag: 19.6 cm}
          - {pattern: fifths, span: 30 m, load: 5096.6 kg, sag: 20.9 cm}
          - {pattern: fifths, span: 31 m, load: 4889.8 kg, sag: 22.4 cm}
          - {pattern: fifths, span: 32 m, load: 4694.5 kg, sag: 23.8 cm}
          - {pattern: fifths, span: 33 m, load: 4509.8 kg, sag: 25.3 cm}
          - {pattern: fifths, span: 34 m, load: 4334.6 kg, sag: 26.9 cm}
          - {pattern: fifths, span: 35 m, load: 4168.3 kg, sag: 28.5 cm}
          - {pattern: fifths, span: 36 m, load: 4010.0 kg, sag: 30.1 cm}
          - {pattern: fifths, span: 37 m, load: 3859.1 kg, sag: 31.8 cm}
          - {pattern: fifths, span: 38 m, load: 3714.9 kg, sag: 33.6 cm}
          - {pattern: fifths, span: 39 m, load: 3577.1 kg, sag: 35.4 cm}
          - {pattern: fifths, span: 40 m, load: 3445.1 kg, sag: 37.2 cm}
          - {pattern: fifths, span: 41 m, load: 3318.5 kg, sag: 39.1 cm}
          - {pattern: fifths, span: 42 m, load: 3196.9 kg, sag: 41.0 cm}
          - {pattern: fifths, span: 43 m, load: 3079.9 kg, sag: 43.0 cm}
          - {pattern: fifths, span: 44 m, load: 2967.3 kg, sag: 45.0 cm}
          - {pattern: fifths, span: 45 m, load: 2858.7 kg, sag: 47.1 cm}
      - system: span
        deflection_limit: 100
        footnotes:
          a: >-
            The report's L/100 table counts self-weight as if it lay like the payload, which is far
            out on long spans.
        cells:
          - {pattern: udl, span: 9 m, load: 2601.2 kg/m, sag: 1.8 cm}
          - {pattern: udl, span: 10 m, load: 2330.7 kg/m, sag: 2.3 cm}
          - {pattern: udl, span: 11 m, load: 2109.4 kg/m, sag: 2.8 cm}
          - {pattern: udl, span: 12 m, load: 1925.0 kg/m, sag: 3.3 cm}
          - {pattern: udl, span: 13 m, load: 1769.0 kg/m, sag: 3.8 cm}
          - {pattern: udl, span: 14 m, load: 1635.2 kg/m, sag: 4.5 cm}
          - {pattern: udl, span: 15 m, load: 1519.3 kg/m, sag: 5.1 cm}
          - {pattern: udl, span: 16 m, load: 1417.9 kg/m, sag: 5.8 cm}
          - {pattern: udl, span: 17 m, load: 1328.4 kg/m, sag: 6.6 cm}
          - {pattern: udl, span: 18 m, load: 1248.8 kg/m, sag: 7.4 cm}
          - {pattern: udl, span: 19 m, load: 1177.7 kg/m, sag: 8.2 cm}
          - {pattern: udl, span: 20 m, load: 1113.6 kg/m, sag: 9.1 cm}
          - {pattern: udl, span: 21 m, load: 1055.6 kg/m, sag: 10.0 cm}
          - {pattern: udl, span: 22 m, load: 1003.0 kg/m, sag: 11.0 cm}
          - {pattern: udl, span: 23 m, load: 954.8 kg/m, sag: 12.0 cm}
          - {pattern: udl, span: 24 m, load: 910.7 kg/m, sag: 13.1 cm}
          - {pattern: udl, span: 25 m, load: 870.2 kg/m, sag: 14.2 cm}
          - {pattern: udl, span: 26 m, load: 832.7 kg/m, sag: 15.4 cm}
          - {pattern: udl, span: 27 m, load: 798.1 kg/m, sag: 16.6 cm}
          - {pattern: udl, span: 28 m, load: 765.9 kg/m, sag: 17.8 cm}
          - {pattern: udl, span: 29 m, load: 735.9 kg/m, sag: 19.1 cm}
          - {pattern: udl, span: 30 m, load: 707.9 kg/m, sag: 20.5 cm}
          - {pattern: udl, span: 31 m, load: 681.7 kg/m, sag: 21.9 cm}
          - {pattern: udl, span: 32 m, load: 657.2 kg/m, sag: 23.3 cm}
          - {pattern: udl, span: 33 m, load: 634.1 kg/m, sag: 24.8 cm}
          - {pattern: udl, span: 34 m, load: 611.9 kg/m, sag: 26.3 cm}
          - {pattern: udl, span: 35 m, load: 571.7 kg/m, sag: 27.9 cm}
          - {pattern: udl, span: 36 m, load: 534.7 kg/m, sag: 29.5 cm}
          - {pattern: udl, span: 37 m, load: 500.6 kg/m, sag: 31.2 cm}
          - {pattern: udl, span: 38 m, load: 469.3 kg/m, sag: 32.9 cm}
          - {pattern: udl, span: 39 m, load: 440.3 kg/m, sag: 34.6 cm}
          - {pattern: udl, span: 40 m, load: 413.4 kg/m, sag: 36.4 cm}
          - {pattern: udl, span: 41 m, load: 388.5 kg/m, sag: 38.3 cm}
          - {pattern: udl, span: 42 m, load: 365.4 kg/m, sag: 40.1 cm}
          - {pattern: udl, span: 43 m, load: 343.8 kg/m, sag: 42.1 cm}
          - {pattern: udl, span: 44 m, load: 311.0 kg/m, sag: 44.0 cm}
          - {pattern: udl, span: 45 m, load: 283.3 kg/m, sag: 45.0 cm}
          - {pattern: centre, span: 9 m, load: 23410.4 kg, sag: 1.5 cm}
          - {pattern: centre, span: 10 m, load: 23306.9 kg, sag: 1.8 cm}
          - {pattern: centre, span: 11 m, load: 23203.4 kg, sag: 2.2 cm}
          - {pattern: centre, span: 12 m, load: 23099.9 kg, sag: 2.6 cm}
          - {pattern: centre, span: 13 m, load: 22996.4 kg, sag: 3.1 cm}
          - {pattern: centre, span: 14 m, load: 22892.9 kg, sag: 3.6 cm}
          - {pattern: centre, span: 15 m, load: 22789.4 kg, sag: 4.1 cm}
          - {pattern: centre, span: 16 m, load: 22685.9 kg, sag: 4.7 cm}
          - {pattern: centre, span: 17 m, load: 22582.4 kg, sag: 5.3 cm}
          - {pattern: centre, span: 18 m, load: 22042.4 kg, sag: 5.9 cm}
          - {pattern: centre, span: 19 m, load: 20781.5 kg, sag: 6.6 cm}
          - {pattern: centre, span: 20 m, load: 19641.5 kg, sag: 7.3 cm}
          - {pattern: centre, span: 21 m, load: 18605.1 kg, sag: 8.0 cm}
          - {pattern: centre, span: 22 m, load: 17658.3 kg, sag: 8.8 cm}
          - {pattern: centre, span: 23 m, load: 16789.3 kg, sag: 9.6 cm}
          - {pattern: centre, span: 24 m, load: 15988.4 kg, sag: 10.5 cm}
          - {pattern: centre, span: 25 m, load: 15247.4 kg, sag: 11.4 cm}
          - {pattern: centre, span: 26 m, load: 14559.5 kg, sag: 12.3 cm}
          - {pattern: centre, span: 27 m, load: 13918.7 kg, sag: 13.3 cm}
          - {pattern: centre, span: 28 m, load: 13319.9 kg, sag: 14.3 cm}
          - {pattern: centre, span: 29 m, load: 12758.9 kg, sag: 15.3 cm}
          - {pattern: centre, span: 30 m, load: 12231.8 kg, sag: 16.4 cm}
          - {pattern: centre, span: 31 m, load: 11735.4 kg, sag: 17.5 cm}
          - {pattern: centre, span: 32 m, load: 11266.8 kg, sag: 18.7 cm}
          - {pattern: centre, span: 33 m, load: 10823.5 kg, sag: 19.8 cm}
          - {pattern: centre, span: 34 m, load: 10403.1 kg, sag: 21.1 cm}
          - {pattern: centre, span: 35 m, load: 10003.9 kg, sag: 22.3 cm}
          - {pattern: centre, span: 36 m, load: 9623.9 kg, sag: 23.6 cm}
          - {pattern: centre, span: 37 m, load: 9261.7 kg, sag: 24.9 cm}
          - {pattern: centre, span: 38 m, load: 8915.9 kg, sag: 26.3 cm}
          - {pattern: centre, span: 39 m, load: 8585.1 kg, sag: 27.7 cm}
          - {pattern: centre, span: 40 m, load: 8268.2 kg, sag: 29.1 cm}
          - {pattern: centre, span: 41 m, load: 7964.3 kg, sag: 30.6 cm}
          - {pattern: centre, span: 42 m, load: 7672.4 kg, sag: 32.1 cm}
          - {pattern: centre, span: 43 m, load: 7391.7 kg, sag: 33.7 cm}
          - {pattern: centre, span: 44 m, load: 7121.4 kg, sag: 35.3 cm}
          - {pattern: centre, span: 45 m, load: 6860.8 kg, sag: 36.9 cm}
          - {pattern: thirds, span: 9 m, load: 11705.2 kg, sag: 1.9 cm}
          - {pattern: thirds, span: 10 m, load: 11653.5 kg, sag: 2.3 cm}
          - {pattern: thirds, span: 11 m, load: 11601.7 kg, sag: 2.8 cm}
          - {pattern: thirds, span: 12 m, load: 11550.0 kg, sag: 3.3 cm}
          - {pattern: thirds, span: 13 m, load: 11498.2 kg, sag: 3.9 cm}
          - {pattern: thirds, span: 14 m, load: 11446.5 kg, sag: 4.6 cm}
          - {pattern: thirds, span: 15 m, load: 11394.7 kg, sag: 5.2 cm}
          - {pattern: thirds, span: 16 m, load: 11343.0 kg, sag: 6.0 cm}
          - {pattern: thirds, span: 17 m, load: 11291.2 kg, sag: 6.7 cm}
          - {pattern: thirds, span: 18 m, load: 11239.5 kg, sag: 7.5 cm}
          - {pattern: thirds, span: 19 m, load: 11187.7 kg, sag: 8.4 cm}
          - {pattern: thirds, span: 20 m, load: 11136.0 kg, sag: 9.3 cm}
          - {pattern: thirds, span: 21 m, load: 11084.2 kg, sag: 10.3 cm}
          - {pattern: thirds, span: 22 m, load: 11032.5 kg, sag: 11.3 cm}
          - {pattern: thirds, span: 23 m, load: 10980.7 kg, sag: 12.3 cm}
          - {pattern: thirds, span: 24 m, load: 10929.0 kg, sag: 13.4 cm}
          - {pattern: thirds, span: 25 m, load: 10877.2 kg, sag: 14.5 cm}
          - {pattern: thirds, span: 26 m, load: 10825.5 kg, sag: 15.7 cm}
          - {pattern: thirds, span: 27 m, load: 10439.0 kg, sag: 17.0 cm}
          - {pattern: thirds, span: 28 m, load: 9989.9 kg, sag: 18.2 cm}
          - {pattern: thirds, span: 29 m, load: 9569.2 kg, sag: 19.6 cm}
          - {pattern: thirds, span: 30 m, load: 9173.9 kg, sag: 20.9 cm}
          - {pattern: thirds, span: 31 m, load: 8801.6 kg, sag: 22.4 cm}
          - {pattern: thirds, span: 32 m, load: 8450.1 kg, sag: 23.8 cm}
          - {pattern: thirds, span: 33 m, load: 8117.6 kg, sag: 25.3 cm}
          - {pattern: thirds, span: 34 m, load: 7802.4 kg, sag: 26.9 cm}
          - {pattern: thirds, span: 35 m, load: 7502.9 kg, sag: 28.5 cm}
          - {pattern: thirds, span: 36 m, load: 7218.0 kg, sag: 30.1 cm}
          - {pattern: thirds, span: 37 m, load: 6946.3 kg, sag: 31.8 cm}
          - {pattern: thirds, span: 38 m, load: 6686.9 kg, sag: 33.6 cm}
          - {pattern: thirds, span: 39 m, load: 6438.8 kg, sag: 35.4 cm}
          - {pattern: thirds, span: 40 m, load: 6201.2 kg, sag: 37.2 cm}
          - {pattern: thirds, span: 41 m, load: 5973.3 kg, sag: 39.1 cm}
          - {pattern: thirds, span: 42 m, load: 5754.3 kg, sag: 41.0 cm}
          - {pattern: thirds, span: 43 m, load: 5360.8 kg, sag: 43.0 cm, differs: a}
          - {pattern: thirds, span: 44 m, load: 4993.4 kg, sag: 44.0 cm, differs: a}
          - {pattern: thirds, span: 45 m, load: 4647.4 kg, sag: 45.0 cm, differs: a}
          - {pattern: quarters, span: 9 m, load: 7803.5 kg, sag: 1.8 cm}
          - {pattern: quarters, span: 10 m, load: 7769.0 kg, sag: 2.2 cm}
          - {pattern: quarters, span: 11 m, load: 7734.5 kg, sag: 2.6 cm}
          - {pattern: quarters, span: 12 m, load: 7700.0 kg, sag: 3.1 cm}
          - {pattern: quarters, span: 13 m, load: 7665.5 kg, sag: 3.7 cm}
          - {pattern: quarters, span: 14 m, load: 7631.0 kg, sag: 4.2 cm}
          - {pattern: quarters, span: 15 m, load: 7596.5 kg, sag: 4.9 cm}
          - {pattern: quarters, span: 16 m, load: 7562.0 kg, sag: 5.5 cm}
          - {pattern: quarters, span: 17 m, load: 7527.5 kg, sag: 6.2 cm}
          - {pattern: quarters, span: 18 m, load: 7493.0 kg, sag: 7.0 cm}
          - {pattern: quarters, span: 19 m, load: 7458.5 kg, sag: 7.8 cm}
          - {pattern: quarters, span: 20 m, load: 7424.0 kg, sag: 8.6 cm}
          - {pattern: quarters, span: 21 m, load: 7389.5 kg, sag: 9.5 cm}
          - {pattern: quarters, span: 22 m, load: 7355.0 kg, sag: 10.5 cm}
          - {pattern: quarters, span: 23 m, load: 7320.5 kg, sag: 11.4 cm}
          - {pattern: quarters, span: 24 m, load: 7286.0 kg, sag: 12.4 cm}
          - {pattern: quarters, span: 25 m, load: 7251.5 kg, sag: 13.5 cm}
          - {pattern: quarters, span: 26 m, load: 7217.0 kg, sag: 14.6 cm}
          - {pattern: quarters, span: 27 m, load: 6959.3 kg, sag: 15.8 cm}
          - {pattern: quarters, span: 28 m, load: 6660.0 kg, sag: 16.9 cm}
          - {pattern: quarters, span: 29 m, load: 6379.4 kg, sag: 18.2 cm}
          - {pattern: quarters, span: 30 m, load: 6115.9 kg, sag: 19.5 cm}
          - {pattern: quarters, span: 31 m, load: 5867.7 kg, sag: 20.8 cm}
          - {pattern: quarters, span: 32 m, load: 5633.4 kg, sag: 22.1 cm}
          - {pattern: quarters, span: 33 m, load: 5411.7 kg, sag: 23.5 cm}
          - {pattern: quarters, span: 34 m, load: 5201.6 kg, sag: 25.0 cm}
          - {pattern: quarters, span: 35 m, load: 5001.9 kg, sag: 26.5 cm}
          - {pattern: quarters, span: 36 m, load: 4812.0 kg, sag: 28.0 cm}
          - {pattern: quarters, span: 37 m, load: 4630.9 kg, sag: 29.6 cm}
          - {pattern: quarters, span: 38 m, load: 4457.9 kg, sag: 31.2 cm}
          - {pattern: quarters, span: 39 m, load: 4292.5 kg, sag: 32.9 cm}
          - {pattern: quarters, span: 40 m, load: 4134.1 kg, sag: 34.6 cm}
          - {pattern: quarters, span: 41 m, load: 3982.2 kg, sag: 36.3 cm}
          - {pattern: quarters, span: 42 m, load: 3836.2 kg, sag: 38.1 cm}
          - {pattern: quarters, span: 43 m, load: 3695.9 kg, sag: 40.0 cm}
          - {pattern: quarters, span: 44 m, load: 3560.7 kg, sag: 41.8 cm}
          - {pattern: quarters, span: 45 m, load: 3430.4 kg, sag: 43.8 cm, differs: a}
          - {pattern: fifths, span: 9 m, load: 5852.6 kg, sag: 1.9 cm}
          - {pattern: fifths, span: 10 m, load: 5826.7 kg, sag: 2.3 cm}
          - {pattern: fifths, span: 11 m, load: 5800.9 kg, sag: 2.8 cm}
          - {pattern: fifths, span: 12 m, load: 5775.0 kg, sag: 3.3 cm}
          - {pattern: fifths, span: 13 m, load: 5749.1 kg, sag: 3.9 cm}
          - {pattern: fifths, span: 14 m, load: 5723.2 kg, sag: 4.6 cm}
          - {pattern: fifths, span: 15 m, load: 5697.4 kg, sag: 5.2 cm}
          - {pattern: fifths, span: 16 m, load: 5671.5 kg, sag: 6.0 cm}
          - {pattern: fifths, span: 17 m, load: 5645.6 kg, sag: 6.7 cm}
          - {pattern: fifths, span: 18 m, load: 5619.7 kg, sag: 7.5 cm}
          - {pattern: fifths, span: 19 m, load: 5593.9 kg, sag: 8.4 cm}
          - {pattern: fifths, span: 20 m, load: 5568.0 kg, sag: 9.3 cm}
          - {pattern: fifths, span: 21 m, load: 5542.1 kg, sag: 10.3 cm}
          - {pattern: fifths, span: 22 m, load: 5516.2 kg, sag: 11.3 cm}
          - {pattern: fifths, span: 23 m, load: 5490.4 kg, sag: 12.3 cm}
          - {pattern: fifths, span: 24 m, load: 5464.5 kg, sag: 13.4 cm}
          - {pattern: fifths, span: 25 m, load: 5438.6 kg, sag: 14.5 cm}
          - {pattern: fifths, span: 26 m, load: 5412.7 kg, sag: 15.7 cm}
          - {pattern: fifths, span: 27 m, load: 5386.9 kg, sag: 17.0 cm}
          - {pattern: fifths, span: 28 m, load: 5361.0 kg, sag: 18.2 cm}
          - {pattern: fifths, span: 29 m, load: 5316.2 kg, sag: 19.6 cm}
          - {pattern: fifths, span: 30 m, load: 5096.6 kg, sag: 20.9 cm}
          - {pattern: fifths, span: 31 m, load: 4889.8 kg, sag: 22.4 cm}
          - {pattern: fifths, span: 32 m, load: 4694.5 kg, sag: 23.8 cm}
          - {pattern: fifths, span: 33 m, load: 4509.8 kg, sag: 25.3 cm}
          - {pattern: fifths, span: 34 m, load: 4334.6 kg, sag: 26.9 cm}
          - {pattern: fifths, span: 35 m, load: 4168.3 kg, sag: 28.5 cm}
          - {pattern: fifths, span: 36 m, load: 4010.0 kg, sag: 30.1 cm}
          - {pattern: fifths, span: 37 m, load: 3859.1 kg, sag: 31.8 cm}
          - {pattern: fifths, span: 38 m, load: 3714.9 kg, sag: 33.6 cm}
          - {pattern: fifths, span: 39 m, load: 3577.1 kg, sag: 35.4 cm}
          - {pattern: fifths, span: 40 m, load: 3445.1 kg, sag: 37.2 cm}
          - {pattern: fifths, span: 41 m, load: 3318.5 kg, sag: 39.1 cm}
          - {pattern: fifths, span: 42 m, load: 3196.9 kg, sag: 41.0 cm}
          - {pattern: fifths, span: 43 m, load: 2966.3 kg, sag: 43.0 cm, differs: a}
          - {pattern: fifths, span: 44 m, load: 2763.0 kg, sag: 44.0 cm, differs: a}
          - {pattern: fifths, span: 45 m, load: 2571.6 kg, sag: 45.0 cm, differs: a}
