format: 1
trusses:
  - name: BBT-800x800
    maker: H.O.F. Alutec
    description: Heavy box, 150x150x8 chords, EN AW-6082 T6
    source: H.O.F. Alutec report 19581
    reference: Structural report 19581, Krasenbrink + Bastians, 2022-01-06
    weight: 105 kg/m
    basis:
      name: limit state (EN 1990, EN 1999-1-1)
      self_weight_factor: 1.35
      payload_factor: 1.5
      newtons_per_kg: 10
    strength:
      type: lattice
      chords: 4
      chords_per_side: 2
      depth: 0.72 m
      width: 0.72 m
      chord: 586.3 kN  # the fork fitting, which is weaker than the tube
      shear: 164.03 kN
      shear_sideways: 173.08 kN
      torsion_lever: 0.72 m
      coupler: {chord: 913.31 kN, exponent: 1.3, moment: 19.22 kNm, lever: 0.075 m}
    stiffness: {iy: 239031.84 cm4, iz: 239031.84 cm4, area: 181.76 cm2, bending_factor: 0.85}
    nodes: {pitch: 0.91 m, first: 0.075 m}
    any_piece_length: true
    span_sag_limit: 100
    arm_sag_limit: 100
    cautions:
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
          - {pattern: udl, span: 9 m, load: 2335.6 kg/m, sag: 3.3 cm}
          - {pattern: udl, span: 10 m, load: 2092.6 kg/m, sag: 4.1 cm}
          - {pattern: udl, span: 11 m, load: 1893.8 kg/m, sag: 5.0 cm}
          - {pattern: udl, span: 12 m, load: 1728.1 kg/m, sag: 5.9 cm}
          - {pattern: udl, span: 13 m, load: 1587.9 kg/m, sag: 7.0 cm}
          - {pattern: udl, span: 14 m, load: 1467.7 kg/m, sag: 8.1 cm}
          - {pattern: udl, span: 15 m, load: 1363.6 kg/m, sag: 9.3 cm}
          - {pattern: udl, span: 16 m, load: 1272.4 kg/m, sag: 10.6 cm}
          - {pattern: udl, span: 17 m, load: 1192.0 kg/m, sag: 11.9 cm}
          - {pattern: udl, span: 18 m, load: 1120.6 kg/m, sag: 13.4 cm}
          - {pattern: udl, span: 19 m, load: 1056.6 kg/m, sag: 14.9 cm}
          - {pattern: udl, span: 20 m, load: 999.1 kg/m, sag: 16.5 cm}
          - {pattern: udl, span: 21 m, load: 928.5 kg/m, sag: 18.2 cm}
          - {pattern: udl, span: 22 m, load: 837.6 kg/m, sag: 20.0 cm}
          - {pattern: udl, span: 23 m, load: 758.3 kg/m, sag: 21.8 cm}
          - {pattern: udl, span: 24 m, load: 688.7 kg/m, sag: 23.8 cm}
          - {pattern: udl, span: 25 m, load: 627.3 kg/m, sag: 25.8 cm}
          - {pattern: udl, span: 26 m, load: 572.8 kg/m, sag: 27.9 cm}
          - {pattern: udl, span: 27 m, load: 524.3 kg/m, sag: 30.1 cm}
          - {pattern: udl, span: 28 m, load: 480.9 kg/m, sag: 32.4 cm}
          - {pattern: udl, span: 29 m, load: 441.9 kg/m, sag: 34.7 cm}
          - {pattern: udl, span: 30 m, load: 406.7 kg/m, sag: 37.2 cm}
          - {pattern: udl, span: 31 m, load: 374.9 kg/m, sag: 39.7 cm}
          - {pattern: udl, span: 32 m, load: 346.1 kg/m, sag: 42.3 cm}
          - {pattern: udl, span: 33 m, load: 319.8 kg/m, sag: 45.0 cm}
          - {pattern: udl, span: 34 m, load: 295.7 kg/m, sag: 47.7 cm}
          - {pattern: udl, span: 35 m, load: 273.8 kg/m, sag: 50.6 cm}
          - {pattern: udl, span: 36 m, load: 253.6 kg/m, sag: 53.5 cm}
          - {pattern: udl, span: 37 m, load: 235.0 kg/m, sag: 56.5 cm}
          - {pattern: udl, span: 38 m, load: 217.9 kg/m, sag: 59.6 cm}
          - {pattern: udl, span: 39 m, load: 202.1 kg/m, sag: 62.8 cm}
          - {pattern: udl, span: 40 m, load: 187.5 kg/m, sag: 66.1 cm}
          - {pattern: udl, span: 41 m, load: 173.9 kg/m, sag: 69.4 cm}
          - {pattern: udl, span: 42 m, load: 161.2 kg/m, sag: 72.9 cm}
          - {pattern: udl, span: 43 m, load: 149.5 kg/m, sag: 76.4 cm}
          - {pattern: udl, span: 44 m, load: 138.5 kg/m, sag: 80.0 cm}
          - {pattern: udl, span: 45 m, load: 128.3 kg/m, sag: 83.6 cm}
          - {pattern: centre, span: 9 m, load: 21020.5 kg, sag: 2.7 cm}
          - {pattern: centre, span: 10 m, load: 20926.0 kg, sag: 3.3 cm}
          - {pattern: centre, span: 11 m, load: 19985.9 kg, sag: 4.0 cm}
          - {pattern: centre, span: 12 m, load: 18229.8 kg, sag: 4.8 cm}
          - {pattern: centre, span: 13 m, load: 16736.6 kg, sag: 5.6 cm}
          - {pattern: centre, span: 14 m, load: 15450.0 kg, sag: 6.5 cm}
          - {pattern: centre, span: 15 m, load: 14328.7 kg, sag: 7.4 cm}
          - {pattern: centre, span: 16 m, load: 13341.6 kg, sag: 8.5 cm}
          - {pattern: centre, span: 17 m, load: 12465.1 kg, sag: 9.6 cm}
          - {pattern: centre, span: 18 m, load: 11680.7 kg, sag: 10.7 cm}
          - {pattern: centre, span: 19 m, load: 10973.9 kg, sag: 11.9 cm}
          - {pattern: centre, span: 20 m, load: 10333.1 kg, sag: 13.2 cm}
          - {pattern: centre, span: 21 m, load: 9748.8 kg, sag: 14.6 cm}
          - {pattern: centre, span: 22 m, load: 9213.3 kg, sag: 16.0 cm}
          - {pattern: centre, span: 23 m, load: 8720.3 kg, sag: 17.5 cm}
          - {pattern: centre, span: 24 m, load: 8264.4 kg, sag: 19.0 cm}
          - {pattern: centre, span: 25 m, load: 7841.2 kg, sag: 20.7 cm}
          - {pattern: centre, span: 26 m, load: 7446.9 kg, sag: 22.3 cm}
          - {pattern: centre, span: 27 m, load: 7078.4 kg, sag: 24.1 cm}
          - {pattern: centre, span: 28 m, load: 6732.8 kg, sag: 25.9 cm}
          - {pattern: centre, span: 29 m, load: 6407.7 kg, sag: 27.8 cm}
          - {pattern: centre, span: 30 m, load: 6101.2 kg, sag: 29.7 cm}
          - {pattern: centre, span: 31 m, load: 5811.4 kg, sag: 31.8 cm}
          - {pattern: centre, span: 32 m, load: 5536.8 kg, sag: 33.8 cm}
          - {pattern: centre, span: 33 m, load: 5276.0 kg, sag: 36.0 cm}
          - {pattern: centre, span: 34 m, load: 5027.7 kg, sag: 38.2 cm}
          - {pattern: centre, span: 35 m, load: 4790.9 kg, sag: 40.5 cm}
          - {pattern: centre, span: 36 m, load: 4564.6 kg, sag: 42.8 cm}
          - {pattern: centre, span: 37 m, load: 4348.0 kg, sag: 45.3 cm}
          - {pattern: centre, span: 38 m, load: 4140.3 kg, sag: 47.7 cm}
          - {pattern: centre, span: 39 m, load: 3940.9 kg, sag: 50.3 cm}
          - {pattern: centre, span: 40 m, load: 3749.0 kg, sag: 52.9 cm}
          - {pattern: centre, span: 41 m, load: 3564.3 kg, sag: 55.6 cm}
          - {pattern: centre, span: 42 m, load: 3386.0 kg, sag: 58.3 cm}
          - {pattern: centre, span: 43 m, load: 3213.9 kg, sag: 61.1 cm}
          - {pattern: centre, span: 44 m, load: 3047.4 kg, sag: 64.0 cm}
          - {pattern: centre, span: 45 m, load: 2886.2 kg, sag: 66.9 cm}
          - {pattern: thirds, span: 9 m, load: 10510.3 kg, sag: 3.4 cm}
          - {pattern: thirds, span: 10 m, load: 10463.0 kg, sag: 4.2 cm}
          - {pattern: thirds, span: 11 m, load: 10415.8 kg, sag: 5.1 cm}
          - {pattern: thirds, span: 12 m, load: 10368.5 kg, sag: 6.1 cm}
          - {pattern: thirds, span: 13 m, load: 10321.3 kg, sag: 7.1 cm}
          - {pattern: thirds, span: 14 m, load: 10274.0 kg, sag: 8.3 cm}
          - {pattern: thirds, span: 15 m, load: 10226.8 kg, sag: 9.5 cm}
          - {pattern: thirds, span: 16 m, load: 10006.2 kg, sag: 10.8 cm}
          - {pattern: thirds, span: 17 m, load: 9348.8 kg, sag: 12.2 cm}
          - {pattern: thirds, span: 18 m, load: 8760.5 kg, sag: 13.7 cm}
          - {pattern: thirds, span: 19 m, load: 8230.4 kg, sag: 15.2 cm}
          - {pattern: thirds, span: 20 m, load: 7749.8 kg, sag: 16.9 cm}
          - {pattern: thirds, span: 21 m, load: 7311.6 kg, sag: 18.6 cm}
          - {pattern: thirds, span: 22 m, load: 6910.0 kg, sag: 20.4 cm}
          - {pattern: thirds, span: 23 m, load: 6540.2 kg, sag: 22.3 cm}
          - {pattern: thirds, span: 24 m, load: 6198.3 kg, sag: 24.3 cm}
          - {pattern: thirds, span: 25 m, load: 5880.9 kg, sag: 26.4 cm}
          - {pattern: thirds, span: 26 m, load: 5585.2 kg, sag: 28.5 cm}
          - {pattern: thirds, span: 27 m, load: 5308.8 kg, sag: 30.8 cm}
          - {pattern: thirds, span: 28 m, load: 5049.6 kg, sag: 33.1 cm}
          - {pattern: thirds, span: 29 m, load: 4805.8 kg, sag: 35.5 cm}
          - {pattern: thirds, span: 30 m, load: 4575.9 kg, sag: 38.0 cm}
          - {pattern: thirds, span: 31 m, load: 4358.6 kg, sag: 40.6 cm}
          - {pattern: thirds, span: 32 m, load: 4152.6 kg, sag: 43.2 cm}
          - {pattern: thirds, span: 33 m, load: 3957.0 kg, sag: 46.0 cm}
          - {pattern: thirds, span: 34 m, load: 3770.7 kg, sag: 48.8 cm}
          - {pattern: thirds, span: 35 m, load: 3593.2 kg, sag: 51.7 cm}
          - {pattern: thirds, span: 36 m, load: 3423.5 kg, sag: 54.7 cm}
          - {pattern: thirds, span: 37 m, load: 3261.0 kg, sag: 57.8 cm}
          - {pattern: thirds, span: 38 m, load: 3105.2 kg, sag: 61.0 cm}
          - {pattern: thirds, span: 39 m, load: 2955.7 kg, sag: 64.2 cm}
          - {pattern: thirds, span: 40 m, load: 2811.8 kg, sag: 67.5 cm}
          - {pattern: thirds, span: 41 m, load: 2673.2 kg, sag: 71.0 cm}
          - {pattern: thirds, span: 42 m, load: 2539.5 kg, sag: 74.5 cm}
          - {pattern: thirds, span: 43 m, load: 2410.4 kg, sag: 78.1 cm}
          - {pattern: thirds, span: 44 m, load: 2285.6 kg, sag: 81.7 cm}
          - {pattern: thirds, span: 45 m, load: 2164.7 kg, sag: 85.5 cm}
          - {pattern: quarters, span: 9 m, load: 7006.8 kg, sag: 3.2 cm}
          - {pattern: quarters, span: 10 m, load: 6975.3 kg, sag: 3.9 cm}
          - {pattern: quarters, span: 11 m, load: 6943.8 kg, sag: 4.7 cm}
          - {pattern: quarters, span: 12 m, load: 6912.3 kg, sag: 5.6 cm}
          - {pattern: quarters, span: 13 m, load: 6880.8 kg, sag: 6.6 cm}
          - {pattern: quarters, span: 14 m, load: 6849.3 kg, sag: 7.7 cm}
          - {pattern: quarters, span: 15 m, load: 6817.8 kg, sag: 8.8 cm}
          - {pattern: quarters, span: 16 m, load: 6670.8 kg, sag: 10.0 cm}
          - {pattern: quarters, span: 17 m, load: 6232.5 kg, sag: 11.3 cm}
          - {pattern: quarters, span: 18 m, load: 5840.4 kg, sag: 12.7 cm}
          - {pattern: quarters, span: 19 m, load: 5487.0 kg, sag: 14.2 cm}
          - {pattern: quarters, span: 20 m, load: 5166.5 kg, sag: 15.7 cm}
          - {pattern: quarters, span: 21 m, load: 4874.4 kg, sag: 17.3 cm}
          - {pattern: quarters, span: 22 m, load: 4606.7 kg, sag: 19.0 cm}
          - {pattern: quarters, span: 23 m, load: 4360.1 kg, sag: 20.7 cm}
          - {pattern: quarters, span: 24 m, load: 4132.2 kg, sag: 22.6 cm}
          - {pattern: quarters, span: 25 m, load: 3920.6 kg, sag: 24.5 cm}
          - {pattern: quarters, span: 26 m, load: 3723.5 kg, sag: 26.5 cm}
          - {pattern: quarters, span: 27 m, load: 3539.2 kg, sag: 28.6 cm}
          - {pattern: quarters, span: 28 m, load: 3366.4 kg, sag: 30.7 cm}
          - {pattern: quarters, span: 29 m, load: 3203.9 kg, sag: 33.0 cm}
          - {pattern: quarters, span: 30 m, load: 3050.6 kg, sag: 35.3 cm}
          - {pattern: quarters, span: 31 m, load: 2905.7 kg, sag: 37.7 cm}
          - {pattern: quarters, span: 32 m, load: 2768.4 kg, sag: 40.2 cm}
          - {pattern: quarters, span: 33 m, load: 2638.0 kg, sag: 42.7 cm}
          - {pattern: quarters, span: 34 m, load: 2513.8 kg, sag: 45.3 cm}
          - {pattern: quarters, span: 35 m, load: 2395.4 kg, sag: 48.0 cm}
          - {pattern: quarters, span: 36 m, load: 2282.3 kg, sag: 50.8 cm}
          - {pattern: quarters, span: 37 m, load: 2174.0 kg, sag: 53.7 cm}
          - {pattern: quarters, span: 38 m, load: 2070.2 kg, sag: 56.6 cm}
          - {pattern: quarters, span: 39 m, load: 1970.4 kg, sag: 59.6 cm}
          - {pattern: quarters, span: 40 m, load: 1874.5 kg, sag: 62.7 cm}
          - {pattern: quarters, span: 41 m, load: 1782.1 kg, sag: 65.9 cm}
          - {pattern: quarters, span: 42 m, load: 1693.0 kg, sag: 69.2 cm}
          - {pattern: quarters, span: 43 m, load: 1606.9 kg, sag: 72.5 cm}
          - {pattern: quarters, span: 44 m, load: 1523.7 kg, sag: 75.9 cm}
          - {pattern: quarters, span: 45 m, load: 1443.1 kg, sag: 79.4 cm}
          - {pattern: fifths, span: 9 m, load: 5255.1 kg, sag: 3.4 cm}
          - {pattern: fifths, span: 10 m, load: 5231.5 kg, sag: 4.2 cm}
          - {pattern: fifths, span: 11 m, load: 5207.9 kg, sag: 5.1 cm}
          - {pattern: fifths, span: 12 m, load: 5184.3 kg, sag: 6.1 cm}
          - {pattern: fifths, span: 13 m, load: 5160.6 kg, sag: 7.1 cm}
          - {pattern: fifths, span: 14 m, load: 5137.0 kg, sag: 8.3 cm}
          - {pattern: fifths, span: 15 m, load: 5113.4 kg, sag: 9.5 cm}
          - {pattern: fifths, span: 16 m, load: 5089.8 kg, sag: 10.8 cm}
          - {pattern: fifths, span: 17 m, load: 5066.1 kg, sag: 12.2 cm}
          - {pattern: fifths, span: 18 m, load: 4867.0 kg, sag: 13.7 cm}
          - {pattern: fifths, span: 19 m, load: 4572.5 kg, sag: 15.2 cm}
          - {pattern: fifths, span: 20 m, load: 4305.5 kg, sag: 16.9 cm}
          - {pattern: fifths, span: 21 m, load: 4062.0 kg, sag: 18.6 cm}
          - {pattern: fifths, span: 22 m, load: 3838.9 kg, sag: 20.4 cm}
          - {pattern: fifths, span: 23 m, load: 3633.4 kg, sag: 22.3 cm}
          - {pattern: fifths, span: 24 m, load: 3443.5 kg, sag: 24.3 cm}
          - {pattern: fifths, span: 25 m, load: 3267.2 kg, sag: 26.4 cm}
          - {pattern: fifths, span: 26 m, load: 3102.9 kg, sag: 28.5 cm}
          - {pattern: fifths, span: 27 m, load: 2949.3 kg, sag: 30.8 cm}
          - {pattern: fifths, span: 28 m, load: 2805.3 kg, sag: 33.1 cm}
          - {pattern: fifths, span: 29 m, load: 2669.9 kg, sag: 35.5 cm}
          - {pattern: fifths, span: 30 m, load: 2542.2 kg, sag: 38.0 cm}
          - {pattern: fifths, span: 31 m, load: 2421.4 kg, sag: 40.6 cm}
          - {pattern: fifths, span: 32 m, load: 2307.0 kg, sag: 43.2 cm}
          - {pattern: fifths, span: 33 m, load: 2198.3 kg, sag: 46.0 cm}
          - {pattern: fifths, span: 34 m, load: 2094.9 kg, sag: 48.8 cm}
          - {pattern: fifths, span: 35 m, load: 1996.2 kg, sag: 51.7 cm}
          - {pattern: fifths, span: 36 m, load: 1901.9 kg, sag: 54.7 cm}
          - {pattern: fifths, span: 37 m, load: 1811.7 kg, sag: 57.8 cm}
          - {pattern: fifths, span: 38 m, load: 1725.1 kg, sag: 61.0 cm}
          - {pattern: fifths, span: 39 m, load: 1642.0 kg, sag: 64.2 cm}
          - {pattern: fifths, span: 40 m, load: 1562.1 kg, sag: 67.5 cm}
          - {pattern: fifths, span: 41 m, load: 1485.1 kg, sag: 71.0 cm}
          - {pattern: fifths, span: 42 m, load: 1410.8 kg, sag: 74.5 cm}
          - {pattern: fifths, span: 43 m, load: 1339.1 kg, sag: 78.1 cm}
          - {pattern: fifths, span: 44 m, load: 1269.8 kg, sag: 81.7 cm}
          - {pattern: fifths, span: 45 m, load: 1202.6 kg, sag: 85.5 cm}
      - system: span
        deflection_limit: 100
        footnotes:
          a: >-
            The report's L/100 table counts self-weight as if it lay like the payload, which is far
            out on long spans.
        cells:
          - {pattern: udl, span: 9 m, load: 2335.6 kg/m, sag: 3.3 cm}
          - {pattern: udl, span: 10 m, load: 2092.6 kg/m, sag: 4.1 cm}
          - {pattern: udl, span: 11 m, load: 1893.8 kg/m, sag: 5.0 cm}
          - {pattern: udl, span: 12 m, load: 1728.1 kg/m, sag: 5.9 cm}
          - {pattern: udl, span: 13 m, load: 1587.9 kg/m, sag: 7.0 cm}
          - {pattern: udl, span: 14 m, load: 1467.7 kg/m, sag: 8.1 cm}
          - {pattern: udl, span: 15 m, load: 1363.6 kg/m, sag: 9.3 cm}
          - {pattern: udl, span: 16 m, load: 1272.4 kg/m, sag: 10.6 cm}
          - {pattern: udl, span: 17 m, load: 1192.0 kg/m, sag: 11.9 cm}
          - {pattern: udl, span: 18 m, load: 1120.6 kg/m, sag: 13.4 cm}
          - {pattern: udl, span: 19 m, load: 1056.6 kg/m, sag: 14.9 cm}
          - {pattern: udl, span: 20 m, load: 999.1 kg/m, sag: 16.5 cm}
          - {pattern: udl, span: 21 m, load: 928.5 kg/m, sag: 18.2 cm}
          - {pattern: udl, span: 22 m, load: 837.6 kg/m, sag: 20.0 cm}
          - {pattern: udl, span: 23 m, load: 758.3 kg/m, sag: 21.8 cm}
          - {pattern: udl, span: 24 m, load: 688.7 kg/m, sag: 23.8 cm, differs: a}
          - {pattern: udl, span: 25 m, load: 593.2 kg/m, sag: 25.0 cm}
          - {pattern: udl, span: 26 m, load: 515.7 kg/m, sag: 26.0 cm}
          - {pattern: udl, span: 27 m, load: 449.2 kg/m, sag: 27.0 cm}
          - {pattern: udl, span: 28 m, load: 391.9 kg/m, sag: 28.0 cm}
          - {pattern: udl, span: 29 m, load: 342.3 kg/m, sag: 29.0 cm}
          - {pattern: udl, span: 30 m, load: 299.0 kg/m, sag: 30.0 cm}
          - {pattern: udl, span: 31 m, load: 261.2 kg/m, sag: 31.0 cm}
          - {pattern: udl, span: 32 m, load: 227.9 kg/m, sag: 32.0 cm}
          - {pattern: udl, span: 33 m, load: 198.6 kg/m, sag: 33.0 cm}
          - {pattern: udl, span: 34 m, load: 172.6 kg/m, sag: 34.0 cm}
          - {pattern: udl, span: 35 m, load: 149.4 kg/m, sag: 35.0 cm}
          - {pattern: udl, span: 36 m, load: 128.8 kg/m, sag: 36.0 cm}
          - {pattern: udl, span: 37 m, load: 110.4 kg/m, sag: 37.0 cm}
          - {pattern: udl, span: 38 m, load: 93.8 kg/m, sag: 38.0 cm}
          - {pattern: udl, span: 39 m, load: 78.9 kg/m, sag: 39.0 cm}
          - {pattern: udl, span: 40 m, load: 65.5 kg/m, sag: 40.0 cm}
          - {pattern: udl, span: 41 m, load: 53.3 kg/m, sag: 41.0 cm}
          - {pattern: udl, span: 42 m, load: 42.2 kg/m, sag: 42.0 cm}
          - {pattern: udl, span: 43 m, load: 32.2 kg/m, sag: 43.0 cm}
          - {pattern: udl, span: 44 m, load: 23.1 kg/m, sag: 44.0 cm}
          - {pattern: udl, span: 45 m, load: 14.7 kg/m, sag: 45.0 cm, differs: a}
          - {pattern: centre, span: 9 m, load: 21020.5 kg, sag: 2.7 cm}
          - {pattern: centre, span: 10 m, load: 20926.0 kg, sag: 3.3 cm}
          - {pattern: centre, span: 11 m, load: 19985.9 kg, sag: 4.0 cm}
          - {pattern: centre, span: 12 m, load: 18229.8 kg, sag: 4.8 cm}
          - {pattern: centre, span: 13 m, load: 16736.6 kg, sag: 5.6 cm}
          - {pattern: centre, span: 14 m, load: 15450.0 kg, sag: 6.5 cm}
          - {pattern: centre, span: 15 m, load: 14328.7 kg, sag: 7.4 cm}
          - {pattern: centre, span: 16 m, load: 13341.6 kg, sag: 8.5 cm}
          - {pattern: centre, span: 17 m, load: 12465.1 kg, sag: 9.6 cm}
          - {pattern: centre, span: 18 m, load: 11680.7 kg, sag: 10.7 cm}
          - {pattern: centre, span: 19 m, load: 10973.9 kg, sag: 11.9 cm}
          - {pattern: centre, span: 20 m, load: 10333.1 kg, sag: 13.2 cm}
          - {pattern: centre, span: 21 m, load: 9748.8 kg, sag: 14.6 cm}
          - {pattern: centre, span: 22 m, load: 9213.3 kg, sag: 16.0 cm}
          - {pattern: centre, span: 23 m, load: 8720.3 kg, sag: 17.5 cm}
          - {pattern: centre, span: 24 m, load: 8264.4 kg, sag: 19.0 cm}
          - {pattern: centre, span: 25 m, load: 7841.2 kg, sag: 20.7 cm}
          - {pattern: centre, span: 26 m, load: 7446.9 kg, sag: 22.3 cm}
          - {pattern: centre, span: 27 m, load: 7078.4 kg, sag: 24.1 cm}
          - {pattern: centre, span: 28 m, load: 6732.8 kg, sag: 25.9 cm}
          - {pattern: centre, span: 29 m, load: 6407.7 kg, sag: 27.8 cm, differs: a}
          - {pattern: centre, span: 30 m, load: 6101.2 kg, sag: 29.7 cm, differs: a}
          - {pattern: centre, span: 31 m, load: 5479.1 kg, sag: 31.0 cm, differs: a}
          - {pattern: centre, span: 32 m, load: 4989.4 kg, sag: 32.0 cm, differs: a}
          - {pattern: centre, span: 33 m, load: 4538.8 kg, sag: 33.0 cm, differs: a}
          - {pattern: centre, span: 34 m, load: 4122.9 kg, sag: 34.0 cm, differs: a}
          - {pattern: centre, span: 35 m, load: 3737.6 kg, sag: 35.0 cm, differs: a}
          - {pattern: centre, span: 36 m, load: 3379.7 kg, sag: 36.0 cm, differs: a}
          - {pattern: centre, span: 37 m, load: 3046.2 kg, sag: 37.0 cm, differs: a}
          - {pattern: centre, span: 38 m, load: 2734.6 kg, sag: 38.0 cm, differs: a}
          - {pattern: centre, span: 39 m, load: 2442.6 kg, sag: 39.0 cm, differs: a}
          - {pattern: centre, span: 40 m, load: 2168.4 kg, sag: 40.0 cm, differs: a}
          - {pattern: centre, span: 41 m, load: 1910.2 kg, sag: 41.0 cm, differs: a}
          - {pattern: centre, span: 42 m, load: 1666.6 kg, sag: 42.0 cm, differs: a}
          - {pattern: centre, span: 43 m, load: 1436.1 kg, sag: 43.0 cm, differs: a}
          - {pattern: centre, span: 44 m, load: 1217.6 kg, sag: 44.0 cm, differs: a}
          - {pattern: centre, span: 45 m, load: 1010.1 kg, sag: 45.0 cm, differs: a}
          - {pattern: thirds, span: 9 m, load: 10510.3 kg, sag: 3.4 cm}
          - {pattern: thirds, span: 10 m, load: 10463.0 kg, sag: 4.2 cm}
          - {pattern: thirds, span: 11 m, load: 10415.8 kg, sag: 5.1 cm}
          - {pattern: thirds, span: 12 m, load: 10368.5 kg, sag: 6.1 cm}
          - {pattern: thirds, span: 13 m, load: 10321.3 kg, sag: 7.1 cm}
          - {pattern: thirds, span: 14 m, load: 10274.0 kg, sag: 8.3 cm}
          - {pattern: thirds, span: 15 m, load: 10226.8 kg, sag: 9.5 cm}
          - {pattern: thirds, span: 16 m, load: 10006.2 kg, sag: 10.8 cm}
          - {pattern: thirds, span: 17 m, load: 9348.8 kg, sag: 12.2 cm}
          - {pattern: thirds, span: 18 m, load: 8760.5 kg, sag: 13.7 cm}
          - {pattern: thirds, span: 19 m, load: 8230.4 kg, sag: 15.2 cm}
          - {pattern: thirds, span: 20 m, load: 7749.8 kg, sag: 16.9 cm}
          - {pattern: thirds, span: 21 m, load: 7311.6 kg, sag: 18.6 cm}
          - {pattern: thirds, span: 22 m, load: 6910.0 kg, sag: 20.4 cm}
          - {pattern: thirds, span: 23 m, load: 6540.2 kg, sag: 22.3 cm}
          - {pattern: thirds, span: 24 m, load: 6016.9 kg, sag: 24.0 cm}
          - {pattern: thirds, span: 25 m, load: 5431.7 kg, sag: 25.0 cm}
          - {pattern: thirds, span: 26 m, load: 4908.3 kg, sag: 26.0 cm}
          - {pattern: thirds, span: 27 m, load: 4437.7 kg, sag: 27.0 cm}
          - {pattern: thirds, span: 28 m, load: 4012.4 kg, sag: 28.0 cm}
          - {pattern: thirds, span: 29 m, load: 3626.3 kg, sag: 29.0 cm, differs: a}
          - {pattern: thirds, span: 30 m, load: 3274.4 kg, sag: 30.0 cm, differs: a}
          - {pattern: thirds, span: 31 m, load: 2952.2 kg, sag: 31.0 cm, differs: a}
          - {pattern: thirds, span: 32 m, load: 2656.1 kg, sag: 32.0 cm, differs: a}
          - {pattern: thirds, span: 33 m, load: 2383.0 kg, sag: 33.0 cm, differs: a}
          - {pattern: thirds, span: 34 m, load: 2130.2 kg, sag: 34.0 cm, differs: a}
          - {pattern: thirds, span: 35 m, load: 1895.4 kg, sag: 35.0 cm, differs: a}
          - {pattern: thirds, span: 36 m, load: 1676.7 kg, sag: 36.0 cm, differs: a}
          - {pattern: thirds, span: 37 m, load: 1472.3 kg, sag: 37.0 cm, differs: a}
          - {pattern: thirds, span: 38 m, load: 1280.8 kg, sag: 38.0 cm, differs: a}
          - {pattern: thirds, span: 39 m, load: 1100.8 kg, sag: 39.0 cm, differs: a}
          - {pattern: thirds, span: 40 m, load: 931.3 kg, sag: 40.0 cm, differs: a}
          - {pattern: thirds, span: 41 m, load: 771.2 kg, sag: 41.0 cm, differs: a}
          - {pattern: thirds, span: 42 m, load: 619.5 kg, sag: 42.0 cm, differs: a}
          - {pattern: thirds, span: 43 m, load: 475.7 kg, sag: 43.0 cm, differs: a}
          - {pattern: thirds, span: 44 m, load: 338.8 kg, sag: 44.0 cm, differs: a}
          - {pattern: thirds, span: 45 m, load: 208.4 kg, sag: 45.0 cm, differs: a}
          - {pattern: quarters, span: 9 m, load: 7006.8 kg, sag: 3.2 cm}
          - {pattern: quarters, span: 10 m, load: 6975.3 kg, sag: 3.9 cm}
          - {pattern: quarters, span: 11 m, load: 6943.8 kg, sag: 4.7 cm}
          - {pattern: quarters, span: 12 m, load: 6912.3 kg, sag: 5.6 cm}
          - {pattern: quarters, span: 13 m, load: 6880.8 kg, sag: 6.6 cm}
          - {pattern: quarters, span: 14 m, load: 6849.3 kg, sag: 7.7 cm}
          - {pattern: quarters, span: 15 m, load: 6817.8 kg, sag: 8.8 cm}
          - {pattern: quarters, span: 16 m, load: 6670.8 kg, sag: 10.0 cm}
          - {pattern: quarters, span: 17 m, load: 6232.5 kg, sag: 11.3 cm}
          - {pattern: quarters, span: 18 m, load: 5840.4 kg, sag: 12.7 cm}
          - {pattern: quarters, span: 19 m, load: 5487.0 kg, sag: 14.2 cm}
          - {pattern: quarters, span: 20 m, load: 5166.5 kg, sag: 15.7 cm}
          - {pattern: quarters, span: 21 m, load: 4874.4 kg, sag: 17.3 cm}
          - {pattern: quarters, span: 22 m, load: 4606.7 kg, sag: 19.0 cm}
          - {pattern: quarters, span: 23 m, load: 4360.1 kg, sag: 20.7 cm}
          - {pattern: quarters, span: 24 m, load: 4132.2 kg, sag: 22.6 cm}
          - {pattern: quarters, span: 25 m, load: 3920.6 kg, sag: 24.5 cm}
          - {pattern: quarters, span: 26 m, load: 3580.7 kg, sag: 26.0 cm, differs: a}
          - {pattern: quarters, span: 27 m, load: 3244.5 kg, sag: 27.0 cm, differs: a}
          - {pattern: quarters, span: 28 m, load: 2940.9 kg, sag: 28.0 cm, differs: a}
          - {pattern: quarters, span: 29 m, load: 2665.6 kg, sag: 29.0 cm, differs: a}
          - {pattern: quarters, span: 30 m, load: 2414.7 kg, sag: 30.0 cm, differs: a}
          - {pattern: quarters, span: 31 m, load: 2185.2 kg, sag: 31.0 cm, differs: a}
          - {pattern: quarters, span: 32 m, load: 1974.4 kg, sag: 32.0 cm, differs: a}
          - {pattern: quarters, span: 33 m, load: 1780.2 kg, sag: 33.0 cm, differs: a}
          - {pattern: quarters, span: 34 m, load: 1600.5 kg, sag: 34.0 cm, differs: a}
          - {pattern: quarters, span: 35 m, load: 1433.9 kg, sag: 35.0 cm, differs: a}
          - {pattern: quarters, span: 36 m, load: 1278.7 kg, sag: 36.0 cm, differs: a}
          - {pattern: quarters, span: 37 m, load: 1133.9 kg, sag: 37.0 cm, differs: a}
          - {pattern: quarters, span: 38 m, load: 998.3 kg, sag: 38.0 cm, differs: a}
          - {pattern: quarters, span: 39 m, load: 871.0 kg, sag: 39.0 cm, differs: a}
          - {pattern: quarters, span: 40 m, load: 751.2 kg, sag: 40.0 cm, differs: a}
          - {pattern: quarters, span: 41 m, load: 638.2 kg, sag: 41.0 cm, differs: a}
          - {pattern: quarters, span: 42 m, load: 531.3 kg, sag: 42.0 cm, differs: a}
          - {pattern: quarters, span: 43 m, load: 429.9 kg, sag: 43.0 cm, differs: a}
          - {pattern: quarters, span: 44 m, load: 333.6 kg, sag: 44.0 cm, differs: a}
          - {pattern: quarters, span: 45 m, load: 241.9 kg, sag: 45.0 cm, differs: a}
          - {pattern: fifths, span: 9 m, load: 5255.1 kg, sag: 3.4 cm}
          - {pattern: fifths, span: 10 m, load: 5231.5 kg, sag: 4.2 cm}
          - {pattern: fifths, span: 11 m, load: 5207.9 kg, sag: 5.1 cm}
          - {pattern: fifths, span: 12 m, load: 5184.3 kg, sag: 6.1 cm}
          - {pattern: fifths, span: 13 m, load: 5160.6 kg, sag: 7.1 cm}
          - {pattern: fifths, span: 14 m, load: 5137.0 kg, sag: 8.3 cm}
          - {pattern: fifths, span: 15 m, load: 5113.4 kg, sag: 9.5 cm}
          - {pattern: fifths, span: 16 m, load: 5089.8 kg, sag: 10.8 cm}
          - {pattern: fifths, span: 17 m, load: 5066.1 kg, sag: 12.2 cm}
          - {pattern: fifths, span: 18 m, load: 4867.0 kg, sag: 13.7 cm}
          - {pattern: fifths, span: 19 m, load: 4572.5 kg, sag: 15.2 cm}
          - {pattern: fifths, span: 20 m, load: 4305.5 kg, sag: 16.9 cm}
          - {pattern: fifths, span: 21 m, load: 4062.0 kg, sag: 18.6 cm}
          - {pattern: fifths, span: 22 m, load: 3838.9 kg, sag: 20.4 cm}
          - {pattern: fifths, span: 23 m, load: 3633.4 kg, sag: 22.3 cm}
          - {pattern: fifths, span: 24 m, load: 3329.4 kg, sag: 24.0 cm, differs: a}
          - {pattern: fifths, span: 25 m, load: 3005.6 kg, sag: 25.0 cm, differs: a}
          - {pattern: fifths, span: 26 m, load: 2715.9 kg, sag: 26.0 cm, differs: a}
          - {pattern: fifths, span: 27 m, load: 2455.5 kg, sag: 27.0 cm, differs: a}
          - {pattern: fifths, span: 28 m, load: 2220.2 kg, sag: 28.0 cm, differs: a}
          - {pattern: fifths, span: 29 m, load: 2006.6 kg, sag: 29.0 cm, differs: a}
          - {pattern: fifths, span: 30 m, load: 1811.8 kg, sag: 30.0 cm, differs: a}
          - {pattern: fifths, span: 31 m, load: 1633.5 kg, sag: 31.0 cm, differs: a}
          - {pattern: fifths, span: 32 m, load: 1469.7 kg, sag: 32.0 cm, differs: a}
          - {pattern: fifths, span: 33 m, load: 1318.6 kg, sag: 33.0 cm, differs: a}
          - {pattern: fifths, span: 34 m, load: 1178.7 kg, sag: 34.0 cm, differs: a}
          - {pattern: fifths, span: 35 m, load: 1048.8 kg, sag: 35.0 cm, differs: a}
          - {pattern: fifths, span: 36 m, load: 927.8 kg, sag: 36.0 cm, differs: a}
          - {pattern: fifths, span: 37 m, load: 814.7 kg, sag: 37.0 cm, differs: a}
          - {pattern: fifths, span: 38 m, load: 708.7 kg, sag: 38.0 cm, differs: a}
          - {pattern: fifths, span: 39 m, load: 609.1 kg, sag: 39.0 cm, differs: a}
          - {pattern: fifths, span: 40 m, load: 515.3 kg, sag: 40.0 cm, differs: a}
          - {pattern: fifths, span: 41 m, load: 426.7 kg, sag: 41.0 cm, differs: a}
          - {pattern: fifths, span: 42 m, load: 342.8 kg, sag: 42.0 cm, differs: a}
          - {pattern: fifths, span: 43 m, load: 263.2 kg, sag: 43.0 cm, differs: a}
          - {pattern: fifths, span: 44 m, load: 187.5 kg, sag: 44.0 cm, differs: a}
          - {pattern: fifths, span: 45 m, load: 115.3 kg, sag: 45.0 cm, differs: a}
