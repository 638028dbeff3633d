format: 1
trusses:
  - name: BBT-1200x800
    maker: H.O.F. Alutec
    description: Heavy box, 150x150x8 chords, EN AW-6082 T6
    source: H.O.F. Alutec report 19581
    reference: Structural report 19581, Krasenbrink + Bastians, 2022-01-06
    weight: 110 kg/m
    basis:
      name: limit state (EN 1990, EN 1999-1-1)
      self_weight_factor: 1.35
      payload_factor: 1.5
      newtons_per_kg: 10
    strength:
      type: lattice
      chords: 4
      chords_per_side: 2
      depth: 1.12 m
      width: 0.72 m
      chord: 586.3 kN  # the fork fitting, which is weaker than the tube
      shear: 182.46 kN
      shear_sideways: 173.08 kN
      torsion_lever: 0.72 m
      coupler: {chord: 913.31 kN, exponent: 1.3, moment: 19.22 kNm, lever: 0.075 m}
    stiffness: {iy: 573470.24 cm4, iz: 239031.84 cm4, area: 181.76 cm2, bending_factor: 0.85}
    nodes: {pitch: 1.74 m, first: 0.075 m}
    any_piece_length: true
    span_sag_limit: 100
    arm_sag_limit: 100
    cautions:
      - force: shear
        above: 168.5 kN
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
          - {pattern: udl, span: 9 m, load: 2604.2 kg/m, sag: 2.2 cm}
          - {pattern: udl, span: 10 m, load: 2333.8 kg/m, sag: 2.7 cm}
          - {pattern: udl, span: 11 m, load: 2112.7 kg/m, sag: 3.2 cm}
          - {pattern: udl, span: 12 m, load: 1928.4 kg/m, sag: 3.9 cm}
          - {pattern: udl, span: 13 m, load: 1772.4 kg/m, sag: 4.5 cm}
          - {pattern: udl, span: 14 m, load: 1638.7 kg/m, sag: 5.2 cm}
          - {pattern: udl, span: 15 m, load: 1522.9 kg/m, sag: 6.0 cm}
          - {pattern: udl, span: 16 m, load: 1421.5 kg/m, sag: 6.9 cm}
          - {pattern: udl, span: 17 m, load: 1332.1 kg/m, sag: 7.7 cm}
          - {pattern: udl, span: 18 m, load: 1252.6 kg/m, sag: 8.7 cm}
          - {pattern: udl, span: 19 m, load: 1181.4 kg/m, sag: 9.7 cm}
          - {pattern: udl, span: 20 m, load: 1117.4 kg/m, sag: 10.7 cm}
          - {pattern: udl, span: 21 m, load: 1059.5 kg/m, sag: 11.8 cm}
          - {pattern: udl, span: 22 m, load: 1006.8 kg/m, sag: 13.0 cm}
          - {pattern: udl, span: 23 m, load: 958.8 kg/m, sag: 14.2 cm}
          - {pattern: udl, span: 24 m, load: 914.7 kg/m, sag: 15.4 cm}
          - {pattern: udl, span: 25 m, load: 874.1 kg/m, sag: 16.7 cm}
          - {pattern: udl, span: 26 m, load: 836.7 kg/m, sag: 18.1 cm}
          - {pattern: udl, span: 27 m, load: 802.1 kg/m, sag: 19.5 cm}
          - {pattern: udl, span: 28 m, load: 769.9 kg/m, sag: 21.0 cm}
          - {pattern: udl, span: 29 m, load: 735.4 kg/m, sag: 22.5 cm}
          - {pattern: udl, span: 30 m, load: 680.7 kg/m, sag: 24.1 cm}
          - {pattern: udl, span: 31 m, load: 631.2 kg/m, sag: 25.7 cm}
          - {pattern: udl, span: 32 m, load: 586.3 kg/m, sag: 27.4 cm}
          - {pattern: udl, span: 33 m, load: 545.4 kg/m, sag: 29.2 cm}
          - {pattern: udl, span: 34 m, load: 508.0 kg/m, sag: 31.0 cm}
          - {pattern: udl, span: 35 m, load: 473.9 kg/m, sag: 32.8 cm}
          - {pattern: udl, span: 36 m, load: 442.5 kg/m, sag: 34.7 cm}
          - {pattern: udl, span: 37 m, load: 413.6 kg/m, sag: 36.7 cm}
          - {pattern: udl, span: 38 m, load: 387.0 kg/m, sag: 38.7 cm}
          - {pattern: udl, span: 39 m, load: 362.4 kg/m, sag: 40.7 cm}
          - {pattern: udl, span: 40 m, load: 339.6 kg/m, sag: 42.8 cm}
          - {pattern: udl, span: 41 m, load: 318.5 kg/m, sag: 45.0 cm}
          - {pattern: udl, span: 42 m, load: 298.8 kg/m, sag: 47.2 cm}
          - {pattern: udl, span: 43 m, load: 280.5 kg/m, sag: 49.5 cm}
          - {pattern: udl, span: 44 m, load: 263.5 kg/m, sag: 51.8 cm}
          - {pattern: udl, span: 45 m, load: 247.5 kg/m, sag: 54.2 cm}
          - {pattern: centre, span: 9 m, load: 23437.4 kg, sag: 1.7 cm}
          - {pattern: centre, span: 10 m, load: 23338.4 kg, sag: 2.1 cm}
          - {pattern: centre, span: 11 m, load: 23239.4 kg, sag: 2.6 cm}
          - {pattern: centre, span: 12 m, load: 23140.4 kg, sag: 3.1 cm}
          - {pattern: centre, span: 13 m, load: 23041.4 kg, sag: 3.6 cm}
          - {pattern: centre, span: 14 m, load: 22942.4 kg, sag: 4.2 cm}
          - {pattern: centre, span: 15 m, load: 22649.1 kg, sag: 4.8 cm}
          - {pattern: centre, span: 16 m, load: 21137.6 kg, sag: 5.5 cm}
          - {pattern: centre, span: 17 m, load: 19798.1 kg, sag: 6.2 cm}
          - {pattern: centre, span: 18 m, load: 18602.0 kg, sag: 6.9 cm}
          - {pattern: centre, span: 19 m, load: 17526.5 kg, sag: 7.7 cm}
          - {pattern: centre, span: 20 m, load: 16553.7 kg, sag: 8.6 cm}
          - {pattern: centre, span: 21 m, load: 15668.8 kg, sag: 9.5 cm}
          - {pattern: centre, span: 22 m, load: 14859.8 kg, sag: 10.4 cm}
          - {pattern: centre, span: 23 m, load: 14116.9 kg, sag: 11.3 cm}
          - {pattern: centre, span: 24 m, load: 13431.7 kg, sag: 12.3 cm}
          - {pattern: centre, span: 25 m, load: 12797.4 kg, sag: 13.4 cm}
          - {pattern: centre, span: 26 m, load: 12208.1 kg, sag: 14.5 cm}
          - {pattern: centre, span: 27 m, load: 11658.8 kg, sag: 15.6 cm}
          - {pattern: centre, span: 28 m, load: 11145.2 kg, sag: 16.8 cm}
          - {pattern: centre, span: 29 m, load: 10663.6 kg, sag: 18.0 cm}
          - {pattern: centre, span: 30 m, load: 10210.8 kg, sag: 19.3 cm}
          - {pattern: centre, span: 31 m, load: 9784.0 kg, sag: 20.6 cm}
          - {pattern: centre, span: 32 m, load: 9380.8 kg, sag: 21.9 cm}
          - {pattern: centre, span: 33 m, load: 8999.0 kg, sag: 23.3 cm}
          - {pattern: centre, span: 34 m, load: 8636.8 kg, sag: 24.8 cm}
          - {pattern: centre, span: 35 m, load: 8292.5 kg, sag: 26.3 cm}
          - {pattern: centre, span: 36 m, load: 7964.5 kg, sag: 27.8 cm}
          - {pattern: centre, span: 37 m, load: 7651.6 kg, sag: 29.3 cm}
          - {pattern: centre, span: 38 m, load: 7352.5 kg, sag: 30.9 cm}
          - {pattern: centre, span: 39 m, load: 7066.3 kg, sag: 32.6 cm}
          - {pattern: centre, span: 40 m, load: 6791.8 kg, sag: 34.3 cm}
          - {pattern: centre, span: 41 m, load: 6528.4 kg, sag: 36.0 cm}
          - {pattern: centre, span: 42 m, load: 6275.1 kg, sag: 37.8 cm}
          - {pattern: centre, span: 43 m, load: 6031.4 kg, sag: 39.6 cm}
          - {pattern: centre, span: 44 m, load: 5796.4 kg, sag: 41.5 cm}
          - {pattern: centre, span: 45 m, load: 5569.7 kg, sag: 43.4 cm}
          - {pattern: thirds, span: 9 m, load: 11718.7 kg, sag: 2.2 cm}
          - {pattern: thirds, span: 10 m, load: 11669.2 kg, sag: 2.7 cm}
          - {pattern: thirds, span: 11 m, load: 11619.7 kg, sag: 3.3 cm}
          - {pattern: thirds, span: 12 m, load: 11570.2 kg, sag: 3.9 cm}
          - {pattern: thirds, span: 13 m, load: 11520.7 kg, sag: 4.6 cm}
          - {pattern: thirds, span: 14 m, load: 11471.2 kg, sag: 5.4 cm}
          - {pattern: thirds, span: 15 m, load: 11421.7 kg, sag: 6.2 cm}
          - {pattern: thirds, span: 16 m, load: 11372.2 kg, sag: 7.0 cm}
          - {pattern: thirds, span: 17 m, load: 11322.7 kg, sag: 7.9 cm}
          - {pattern: thirds, span: 18 m, load: 11273.2 kg, sag: 8.9 cm}
          - {pattern: thirds, span: 19 m, load: 11223.7 kg, sag: 9.9 cm}
          - {pattern: thirds, span: 20 m, load: 11174.2 kg, sag: 10.9 cm}
          - {pattern: thirds, span: 21 m, load: 11124.7 kg, sag: 12.1 cm}
          - {pattern: thirds, span: 22 m, load: 11075.2 kg, sag: 13.2 cm}
          - {pattern: thirds, span: 23 m, load: 10587.7 kg, sag: 14.5 cm}
          - {pattern: thirds, span: 24 m, load: 10073.8 kg, sag: 15.8 cm}
          - {pattern: thirds, span: 25 m, load: 9598.1 kg, sag: 17.1 cm}
          - {pattern: thirds, span: 26 m, load: 9156.1 kg, sag: 18.5 cm}
          - {pattern: thirds, span: 27 m, load: 8744.1 kg, sag: 20.0 cm}
          - {pattern: thirds, span: 28 m, load: 8358.9 kg, sag: 21.5 cm}
          - {pattern: thirds, span: 29 m, load: 7997.7 kg, sag: 23.0 cm}
          - {pattern: thirds, span: 30 m, load: 7658.1 kg, sag: 24.6 cm}
          - {pattern: thirds, span: 31 m, load: 7338.0 kg, sag: 26.3 cm}
          - {pattern: thirds, span: 32 m, load: 7035.6 kg, sag: 28.0 cm}
          - {pattern: thirds, span: 33 m, load: 6749.3 kg, sag: 29.8 cm}
          - {pattern: thirds, span: 34 m, load: 6477.6 kg, sag: 31.6 cm}
          - {pattern: thirds, span: 35 m, load: 6219.3 kg, sag: 33.5 cm}
          - {pattern: thirds, span: 36 m, load: 5973.4 kg, sag: 35.5 cm}
          - {pattern: thirds, span: 37 m, load: 5738.7 kg, sag: 37.5 cm}
          - {pattern: thirds, span: 38 m, load: 5514.4 kg, sag: 39.5 cm}
          - {pattern: thirds, span: 39 m, load: 5299.7 kg, sag: 41.6 cm}
          - {pattern: thirds, span: 40 m, load: 5093.9 kg, sag: 43.8 cm}
          - {pattern: thirds, span: 41 m, load: 4896.3 kg, sag: 46.0 cm}
          - {pattern: thirds, span: 42 m, load: 4706.4 kg, sag: 48.3 cm}
          - {pattern: thirds, span: 43 m, load: 4523.5 kg, sag: 50.6 cm}
          - {pattern: thirds, span: 44 m, load: 4347.3 kg, sag: 53.0 cm}
          - {pattern: thirds, span: 45 m, load: 4177.3 kg, sag: 55.4 cm}
          - {pattern: quarters, span: 9 m, load: 7812.5 kg, sag: 2.1 cm}
          - {pattern: quarters, span: 10 m, load: 7779.5 kg, sag: 2.5 cm}
          - {pattern: quarters, span: 11 m, load: 7746.5 kg, sag: 3.1 cm}
          - {pattern: quarters, span: 12 m, load: 7713.5 kg, sag: 3.7 cm}
          - {pattern: quarters, span: 13 m, load: 7680.5 kg, sag: 4.3 cm}
          - {pattern: quarters, span: 14 m, load: 7647.5 kg, sag: 5.0 cm}
          - {pattern: quarters, span: 15 m, load: 7614.5 kg, sag: 5.7 cm}
          - {pattern: quarters, span: 16 m, load: 7581.5 kg, sag: 6.5 cm}
          - {pattern: quarters, span: 17 m, load: 7548.5 kg, sag: 7.3 cm}
          - {pattern: quarters, span: 18 m, load: 7515.5 kg, sag: 8.2 cm}
          - {pattern: quarters, span: 19 m, load: 7482.5 kg, sag: 9.2 cm}
          - {pattern: quarters, span: 20 m, load: 7449.5 kg, sag: 10.2 cm}
          - {pattern: quarters, span: 21 m, load: 7416.5 kg, sag: 11.2 cm}
          - {pattern: quarters, span: 22 m, load: 7383.5 kg, sag: 12.3 cm}
          - {pattern: quarters, span: 23 m, load: 7058.4 kg, sag: 13.5 cm}
          - {pattern: quarters, span: 24 m, load: 6715.9 kg, sag: 14.6 cm}
          - {pattern: quarters, span: 25 m, load: 6398.7 kg, sag: 15.9 cm}
          - {pattern: quarters, span: 26 m, load: 6104.1 kg, sag: 17.2 cm}
          - {pattern: quarters, span: 27 m, load: 5829.4 kg, sag: 18.5 cm}
          - {pattern: quarters, span: 28 m, load: 5572.6 kg, sag: 19.9 cm}
          - {pattern: quarters, span: 29 m, load: 5331.8 kg, sag: 21.4 cm}
          - {pattern: quarters, span: 30 m, load: 5105.4 kg, sag: 22.9 cm}
          - {pattern: quarters, span: 31 m, load: 4892.0 kg, sag: 24.4 cm}
          - {pattern: quarters, span: 32 m, load: 4690.4 kg, sag: 26.0 cm}
          - {pattern: quarters, span: 33 m, load: 4499.5 kg, sag: 27.7 cm}
          - {pattern: quarters, span: 34 m, load: 4318.4 kg, sag: 29.4 cm}
          - {pattern: quarters, span: 35 m, load: 4146.2 kg, sag: 31.1 cm}
          - {pattern: quarters, span: 36 m, load: 3982.2 kg, sag: 33.0 cm}
          - {pattern: quarters, span: 37 m, load: 3825.8 kg, sag: 34.8 cm}
          - {pattern: quarters, span: 38 m, load: 3676.3 kg, sag: 36.7 cm}
          - {pattern: quarters, span: 39 m, load: 3533.1 kg, sag: 38.7 cm}
          - {pattern: quarters, span: 40 m, load: 3395.9 kg, sag: 40.7 cm}
          - {pattern: quarters, span: 41 m, load: 3264.2 kg, sag: 42.7 cm}
          - {pattern: quarters, span: 42 m, load: 3137.6 kg, sag: 44.9 cm}
          - {pattern: quarters, span: 43 m, load: 3015.7 kg, sag: 47.0 cm}
          - {pattern: quarters, span: 44 m, load: 2898.2 kg, sag: 49.2 cm}
          - {pattern: quarters, span: 45 m, load: 2784.8 kg, sag: 51.5 cm}
          - {pattern: fifths, span: 9 m, load: 5859.4 kg, sag: 2.2 cm}
          - {pattern: fifths, span: 10 m, load: 5834.6 kg, sag: 2.7 cm}
          - {pattern: fifths, span: 11 m, load: 5809.9 kg, sag: 3.3 cm}
          - {pattern: fifths, span: 12 m, load: 5785.1 kg, sag: 3.9 cm}
          - {pattern: fifths, span: 13 m, load: 5760.4 kg, sag: 4.6 cm}
          - {pattern: fifths, span: 14 m, load: 5735.6 kg, sag: 5.4 cm}
          - {pattern: fifths, span: 15 m, load: 5710.9 kg, sag: 6.2 cm}
          - {pattern: fifths, span: 16 m, load: 5686.1 kg, sag: 7.0 cm}
          - {pattern: fifths, span: 17 m, load: 5661.4 kg, sag: 7.9 cm}
          - {pattern: fifths, span: 18 m, load: 5636.6 kg, sag: 8.9 cm}
          - {pattern: fifths, span: 19 m, load: 5611.9 kg, sag: 9.9 cm}
          - {pattern: fifths, span: 20 m, load: 5587.1 kg, sag: 10.9 cm}
          - {pattern: fifths, span: 21 m, load: 5562.4 kg, sag: 12.1 cm}
          - {pattern: fifths, span: 22 m, load: 5537.6 kg, sag: 13.2 cm}
          - {pattern: fifths, span: 23 m, load: 5512.9 kg, sag: 14.5 cm}
          - {pattern: fifths, span: 24 m, load: 5488.1 kg, sag: 15.8 cm}
          - {pattern: fifths, span: 25 m, load: 5332.3 kg, sag: 17.1 cm}
          - {pattern: fifths, span: 26 m, load: 5086.7 kg, sag: 18.5 cm}
          - {pattern: fifths, span: 27 m, load: 4857.8 kg, sag: 20.0 cm}
          - {pattern: fifths, span: 28 m, load: 4643.8 kg, sag: 21.5 cm}
          - {pattern: fifths, span: 29 m, load: 4443.2 kg, sag: 23.0 cm}
          - {pattern: fifths, span: 30 m, load: 4254.5 kg, sag: 24.6 cm}
          - {pattern: fifths, span: 31 m, load: 4076.7 kg, sag: 26.3 cm}
          - {pattern: fifths, span: 32 m, load: 3908.7 kg, sag: 28.0 cm}
          - {pattern: fifths, span: 33 m, load: 3749.6 kg, sag: 29.8 cm}
          - {pattern: fifths, span: 34 m, load: 3598.7 kg, sag: 31.6 cm}
          - {pattern: fifths, span: 35 m, load: 3455.2 kg, sag: 33.5 cm}
          - {pattern: fifths, span: 36 m, load: 3318.5 kg, sag: 35.5 cm}
          - {pattern: fifths, span: 37 m, load: 3188.2 kg, sag: 37.5 cm}
          - {pattern: fifths, span: 38 m, load: 3063.5 kg, sag: 39.5 cm}
          - {pattern: fifths, span: 39 m, load: 2944.3 kg, sag: 41.6 cm}
          - {pattern: fifths, span: 40 m, load: 2829.9 kg, sag: 43.8 cm}
          - {pattern: fifths, span: 41 m, load: 2720.2 kg, sag: 46.0 cm}
          - {pattern: fifths, span: 42 m, load: 2614.6 kg, sag: 48.3 cm}
          - {pattern: fifths, span: 43 m, load: 2513.1 kg, sag: 50.6 cm}
          - {pattern: fifths, span: 44 m, load: 2415.2 kg, sag: 53.0 cm}
          - {pattern: fifths, span: 45 m, load: 2320.7 kg, sag: 55.4 cm}
      - system: span
        deflection_limit: 100
        footnotes:
          a: >-
            The report's L/100 table counts self-weight as if it lay like the payload, which is far
            out on long spans.
        cells:
          - {pattern: udl, span: 9 m, load: 2604.2 kg/m, sag: 2.2 cm}
          - {pattern: udl, span: 10 m, load: 2333.8 kg/m, sag: 2.7 cm}
          - {pattern: udl, span: 11 m, load: 2112.7 kg/m, sag: 3.2 cm}
          - {pattern: udl, span: 12 m, load: 1928.4 kg/m, sag: 3.9 cm}
          - {pattern: udl, span: 13 m, load: 1772.4 kg/m, sag: 4.5 cm}
          - {pattern: udl, span: 14 m, load: 1638.7 kg/m, sag: 5.2 cm}
          - {pattern: udl, span: 15 m, load: 1522.9 kg/m, sag: 6.0 cm}
          - {pattern: udl, span: 16 m, load: 1421.5 kg/m, sag: 6.9 cm}
          - {pattern: udl, span: 17 m, load: 1332.1 kg/m, sag: 7.7 cm}
          - {pattern: udl, span: 18 m, load: 1252.6 kg/m, sag: 8.7 cm}
          - {pattern: udl, span: 19 m, load: 1181.4 kg/m, sag: 9.7 cm}
          - {pattern: udl, span: 20 m, load: 1117.4 kg/m, sag: 10.7 cm}
          - {pattern: udl, span: 21 m, load: 1059.5 kg/m, sag: 11.8 cm}
          - {pattern: udl, span: 22 m, load: 1006.8 kg/m, sag: 13.0 cm}
          - {pattern: udl, span: 23 m, load: 958.8 kg/m, sag: 14.2 cm}
          - {pattern: udl, span: 24 m, load: 914.7 kg/m, sag: 15.4 cm}
          - {pattern: udl, span: 25 m, load: 874.1 kg/m, sag: 16.7 cm}
          - {pattern: udl, span: 26 m, load: 836.7 kg/m, sag: 18.1 cm}
          - {pattern: udl, span: 27 m, load: 802.1 kg/m, sag: 19.5 cm}
          - {pattern: udl, span: 28 m, load: 769.9 kg/m, sag: 21.0 cm}
          - {pattern: udl, span: 29 m, load: 735.4 kg/m, sag: 22.5 cm}
          - {pattern: udl, span: 30 m, load: 680.7 kg/m, sag: 24.1 cm}
          - {pattern: udl, span: 31 m, load: 631.2 kg/m, sag: 25.7 cm}
          - {pattern: udl, span: 32 m, load: 586.3 kg/m, sag: 27.4 cm}
          - {pattern: udl, span: 33 m, load: 545.4 kg/m, sag: 29.2 cm}
          - {pattern: udl, span: 34 m, load: 508.0 kg/m, sag: 31.0 cm}
          - {pattern: udl, span: 35 m, load: 473.9 kg/m, sag: 32.8 cm}
          - {pattern: udl, span: 36 m, load: 442.5 kg/m, sag: 34.7 cm}
          - {pattern: udl, span: 37 m, load: 413.6 kg/m, sag: 36.7 cm, differs: a}
          - {pattern: udl, span: 38 m, load: 367.0 kg/m, sag: 38.0 cm}
          - {pattern: udl, span: 39 m, load: 331.2 kg/m, sag: 39.0 cm}
          - {pattern: udl, span: 40 m, load: 298.9 kg/m, sag: 40.0 cm}
          - {pattern: udl, span: 41 m, load: 269.7 kg/m, sag: 41.0 cm}
          - {pattern: udl, span: 42 m, load: 243.3 kg/m, sag: 42.0 cm}
          - {pattern: udl, span: 43 m, load: 219.2 kg/m, sag: 43.0 cm}
          - {pattern: udl, span: 44 m, load: 197.2 kg/m, sag: 44.0 cm}
          - {pattern: udl, span: 45 m, load: 177.2 kg/m, sag: 45.0 cm}
          - {pattern: centre, span: 9 m, load: 23437.4 kg, sag: 1.7 cm}
          - {pattern: centre, span: 10 m, load: 23338.4 kg, sag: 2.1 cm}
          - {pattern: centre, span: 11 m, load: 23239.4 kg, sag: 2.6 cm}
          - {pattern: centre, span: 12 m, load: 23140.4 kg, sag: 3.1 cm}
          - {pattern: centre, span: 13 m, load: 23041.4 kg, sag: 3.6 cm}
          - {pattern: centre, span: 14 m, load: 22942.4 kg, sag: 4.2 cm}
          - {pattern: centre, span: 15 m, load: 22649.1 kg, sag: 4.8 cm}
          - {pattern: centre, span: 16 m, load: 21137.6 kg, sag: 5.5 cm}
          - {pattern: centre, span: 17 m, load: 19798.1 kg, sag: 6.2 cm}
          - {pattern: centre, span: 18 m, load: 18602.0 kg, sag: 6.9 cm}
          - {pattern: centre, span: 19 m, load: 17526.5 kg, sag: 7.7 cm}
          - {pattern: centre, span: 20 m, load: 16553.7 kg, sag: 8.6 cm}
          - {pattern: centre, span: 21 m, load: 15668.8 kg, sag: 9.5 cm}
          - {pattern: centre, span: 22 m, load: 14859.8 kg, sag: 10.4 cm}
          - {pattern: centre, span: 23 m, load: 14116.9 kg, sag: 11.3 cm}
          - {pattern: centre, span: 24 m, load: 13431.7 kg, sag: 12.3 cm}
          - {pattern: centre, span: 25 m, load: 12797.4 kg, sag: 13.4 cm}
          - {pattern: centre, span: 26 m, load: 12208.1 kg, sag: 14.5 cm}
          - {pattern: centre, span: 27 m, load: 11658.8 kg, sag: 15.6 cm}
          - {pattern: centre, span: 28 m, load: 11145.2 kg, sag: 16.8 cm}
          - {pattern: centre, span: 29 m, load: 10663.6 kg, sag: 18.0 cm}
          - {pattern: centre, span: 30 m, load: 10210.8 kg, sag: 19.3 cm}
          - {pattern: centre, span: 31 m, load: 9784.0 kg, sag: 20.6 cm}
          - {pattern: centre, span: 32 m, load: 9380.8 kg, sag: 21.9 cm}
          - {pattern: centre, span: 33 m, load: 8999.0 kg, sag: 23.3 cm}
          - {pattern: centre, span: 34 m, load: 8636.8 kg, sag: 24.8 cm}
          - {pattern: centre, span: 35 m, load: 8292.5 kg, sag: 26.3 cm}
          - {pattern: centre, span: 36 m, load: 7964.5 kg, sag: 27.8 cm}
          - {pattern: centre, span: 37 m, load: 7651.6 kg, sag: 29.3 cm}
          - {pattern: centre, span: 38 m, load: 7352.5 kg, sag: 30.9 cm}
          - {pattern: centre, span: 39 m, load: 7066.3 kg, sag: 32.6 cm}
          - {pattern: centre, span: 40 m, load: 6791.8 kg, sag: 34.3 cm}
          - {pattern: centre, span: 41 m, load: 6528.4 kg, sag: 36.0 cm}
          - {pattern: centre, span: 42 m, load: 6275.1 kg, sag: 37.8 cm}
          - {pattern: centre, span: 43 m, load: 6031.4 kg, sag: 39.6 cm, differs: a}
          - {pattern: centre, span: 44 m, load: 5796.4 kg, sag: 41.5 cm, differs: a}
          - {pattern: centre, span: 45 m, load: 5569.7 kg, sag: 43.4 cm, differs: a}
          - {pattern: thirds, span: 9 m, load: 11718.7 kg, sag: 2.2 cm}
          - {pattern: thirds, span: 10 m, load: 11669.2 kg, sag: 2.7 cm}
          - {pattern: thirds, span: 11 m, load: 11619.7 kg, sag: 3.3 cm}
          - {pattern: thirds, span: 12 m, load: 11570.2 kg, sag: 3.9 cm}
          - {pattern: thirds, span: 13 m, load: 11520.7 kg, sag: 4.6 cm}
          - {pattern: thirds, span: 14 m, load: 11471.2 kg, sag: 5.4 cm}
          - {pattern: thirds, span: 15 m, load: 11421.7 kg, sag: 6.2 cm}
          - {pattern: thirds, span: 16 m, load: 11372.2 kg, sag: 7.0 cm}
          - {pattern: thirds, span: 17 m, load: 11322.7 kg, sag: 7.9 cm}
          - {pattern: thirds, span: 18 m, load: 11273.2 kg, sag: 8.9 cm}
          - {pattern: thirds, span: 19 m, load: 11223.7 kg, sag: 9.9 cm}
          - {pattern: thirds, span: 20 m, load: 11174.2 kg, sag: 10.9 cm}
          - {pattern: thirds, span: 21 m, load: 11124.7 kg, sag: 12.1 cm}
          - {pattern: thirds, span: 22 m, load: 11075.2 kg, sag: 13.2 cm}
          - {pattern: thirds, span: 23 m, load: 10587.7 kg, sag: 14.5 cm}
          - {pattern: thirds, span: 24 m, load: 10073.8 kg, sag: 15.8 cm}
          - {pattern: thirds, span: 25 m, load: 9598.1 kg, sag: 17.1 cm}
          - {pattern: thirds, span: 26 m, load: 9156.1 kg, sag: 18.5 cm}
          - {pattern: thirds, span: 27 m, load: 8744.1 kg, sag: 20.0 cm}
          - {pattern: thirds, span: 28 m, load: 8358.9 kg, sag: 21.5 cm}
          - {pattern: thirds, span: 29 m, load: 7997.7 kg, sag: 23.0 cm}
          - {pattern: thirds, span: 30 m, load: 7658.1 kg, sag: 24.6 cm}
          - {pattern: thirds, span: 31 m, load: 7338.0 kg, sag: 26.3 cm}
          - {pattern: thirds, span: 32 m, load: 7035.6 kg, sag: 28.0 cm}
          - {pattern: thirds, span: 33 m, load: 6749.3 kg, sag: 29.8 cm}
          - {pattern: thirds, span: 34 m, load: 6477.6 kg, sag: 31.6 cm}
          - {pattern: thirds, span: 35 m, load: 6219.3 kg, sag: 33.5 cm}
          - {pattern: thirds, span: 36 m, load: 5973.4 kg, sag: 35.5 cm}
          - {pattern: thirds, span: 37 m, load: 5501.3 kg, sag: 37.0 cm, differs: a}
          - {pattern: thirds, span: 38 m, load: 5095.0 kg, sag: 38.0 cm, differs: a}
          - {pattern: thirds, span: 39 m, load: 4716.5 kg, sag: 39.0 cm, differs: a}
          - {pattern: thirds, span: 40 m, load: 4362.9 kg, sag: 40.0 cm, differs: a}
          - {pattern: thirds, span: 41 m, load: 4032.0 kg, sag: 41.0 cm, differs: a}
          - {pattern: thirds, span: 42 m, load: 3721.4 kg, sag: 42.0 cm, differs: a}
          - {pattern: thirds, span: 43 m, load: 3429.5 kg, sag: 43.0 cm, differs: a}
          - {pattern: thirds, span: 44 m, load: 3154.4 kg, sag: 44.0 cm, differs: a}
          - {pattern: thirds, span: 45 m, load: 2894.7 kg, sag: 45.0 cm, differs: a}
          - {pattern: quarters, span: 9 m, load: 7812.5 kg, sag: 2.1 cm}
          - {pattern: quarters, span: 10 m, load: 7779.5 kg, sag: 2.5 cm}
          - {pattern: quarters, span: 11 m, load: 7746.5 kg, sag: 3.1 cm}
          - {pattern: quarters, span: 12 m, load: 7713.5 kg, sag: 3.7 cm}
          - {pattern: quarters, span: 13 m, load: 7680.5 kg, sag: 4.3 cm}
          - {pattern: quarters, span: 14 m, load: 7647.5 kg, sag: 5.0 cm}
          - {pattern: quarters, span: 15 m, load: 7614.5 kg, sag: 5.7 cm}
          - {pattern: quarters, span: 16 m, load: 7581.5 kg, sag: 6.5 cm}
          - {pattern: quarters, span: 17 m, load: 7548.5 kg, sag: 7.3 cm}
          - {pattern: quarters, span: 18 m, load: 7515.5 kg, sag: 8.2 cm}
          - {pattern: quarters, span: 19 m, load: 7482.5 kg, sag: 9.2 cm}
          - {pattern: quarters, span: 20 m, load: 7449.5 kg, sag: 10.2 cm}
          - {pattern: quarters, span: 21 m, load: 7416.5 kg, sag: 11.2 cm}
          - {pattern: quarters, span: 22 m, load: 7383.5 kg, sag: 12.3 cm}
          - {pattern: quarters, span: 23 m, load: 7058.4 kg, sag: 13.5 cm}
          - {pattern: quarters, span: 24 m, load: 6715.9 kg, sag: 14.6 cm}
          - {pattern: quarters, span: 25 m, load: 6398.7 kg, sag: 15.9 cm}
          - {pattern: quarters, span: 26 m, load: 6104.1 kg, sag: 17.2 cm}
          - {pattern: quarters, span: 27 m, load: 5829.4 kg, sag: 18.5 cm}
          - {pattern: quarters, span: 28 m, load: 5572.6 kg, sag: 19.9 cm}
          - {pattern: quarters, span: 29 m, load: 5331.8 kg, sag: 21.4 cm}
          - {pattern: quarters, span: 30 m, load: 5105.4 kg, sag: 22.9 cm}
          - {pattern: quarters, span: 31 m, load: 4892.0 kg, sag: 24.4 cm}
          - {pattern: quarters, span: 32 m, load: 4690.4 kg, sag: 26.0 cm}
          - {pattern: quarters, span: 33 m, load: 4499.5 kg, sag: 27.7 cm}
          - {pattern: quarters, span: 34 m, load: 4318.4 kg, sag: 29.4 cm}
          - {pattern: quarters, span: 35 m, load: 4146.2 kg, sag: 31.1 cm}
          - {pattern: quarters, span: 36 m, load: 3982.2 kg, sag: 33.0 cm}
          - {pattern: quarters, span: 37 m, load: 3825.8 kg, sag: 34.8 cm}
          - {pattern: quarters, span: 38 m, load: 3676.3 kg, sag: 36.7 cm}
          - {pattern: quarters, span: 39 m, load: 3533.1 kg, sag: 38.7 cm, differs: a}
          - {pattern: quarters, span: 40 m, load: 3221.4 kg, sag: 40.0 cm, differs: a}
          - {pattern: quarters, span: 41 m, load: 2985.6 kg, sag: 41.0 cm, differs: a}
          - {pattern: quarters, span: 42 m, load: 2764.6 kg, sag: 42.0 cm, differs: a}
          - {pattern: quarters, span: 43 m, load: 2556.9 kg, sag: 43.0 cm, differs: a}
          - {pattern: quarters, span: 44 m, load: 2361.4 kg, sag: 44.0 cm, differs: a}
          - {pattern: quarters, span: 45 m, load: 2176.9 kg, sag: 45.0 cm, differs: a}
          - {pattern: fifths, span: 9 m, load: 5859.4 kg, sag: 2.2 cm}
          - {pattern: fifths, span: 10 m, load: 5834.6 kg, sag: 2.7 cm}
          - {pattern: fifths, span: 11 m, load: 5809.9 kg, sag: 3.3 cm}
          - {pattern: fifths, span: 12 m, load: 5785.1 kg, sag: 3.9 cm}
          - {pattern: fifths, span: 13 m, load: 5760.4 kg, sag: 4.6 cm}
          - {pattern: fifths, span: 14 m, load: 5735.6 kg, sag: 5.4 cm}
          - {pattern: fifths, span: 15 m, load: 5710.9 kg, sag: 6.2 cm}
          - {pattern: fifths, span: 16 m, load: 5686.1 kg, sag: 7.0 cm}
          - {pattern: fifths, span: 17 m, load: 5661.4 kg, sag: 7.9 cm}
          - {pattern: fifths, span: 18 m, load: 5636.6 kg, sag: 8.9 cm}
          - {pattern: fifths, span: 19 m, load: 5611.9 kg, sag: 9.9 cm}
          - {pattern: fifths, span: 20 m, load: 5587.1 kg, sag: 10.9 cm}
          - {pattern: fifths, span: 21 m, load: 5562.4 kg, sag: 12.1 cm}
          - {pattern: fifths, span: 22 m, load: 5537.6 kg, sag: 13.2 cm}
          - {pattern: fifths, span: 23 m, load: 5512.9 kg, sag: 14.5 cm}
          - {pattern: fifths, span: 24 m, load: 5488.1 kg, sag: 15.8 cm}
          - {pattern: fifths, span: 25 m, load: 5332.3 kg, sag: 17.1 cm}
          - {pattern: fifths, span: 26 m, load: 5086.7 kg, sag: 18.5 cm}
          - {pattern: fifths, span: 27 m, load: 4857.8 kg, sag: 20.0 cm}
          - {pattern: fifths, span: 28 m, load: 4643.8 kg, sag: 21.5 cm}
          - {pattern: fifths, span: 29 m, load: 4443.2 kg, sag: 23.0 cm}
          - {pattern: fifths, span: 30 m, load: 4254.5 kg, sag: 24.6 cm}
          - {pattern: fifths, span: 31 m, load: 4076.7 kg, sag: 26.3 cm}
          - {pattern: fifths, span: 32 m, load: 3908.7 kg, sag: 28.0 cm}
          - {pattern: fifths, span: 33 m, load: 3749.6 kg, sag: 29.8 cm}
          - {pattern: fifths, span: 34 m, load: 3598.7 kg, sag: 31.6 cm}
          - {pattern: fifths, span: 35 m, load: 3455.2 kg, sag: 33.5 cm}
          - {pattern: fifths, span: 36 m, load: 3318.5 kg, sag: 35.5 cm}
          - {pattern: fifths, span: 37 m, load: 3044.1 kg, sag: 37.0 cm, differs: a}
          - {pattern: fifths, span: 38 m, load: 2819.3 kg, sag: 38.0 cm, differs: a}
          - {pattern: fifths, span: 39 m, load: 2609.8 kg, sag: 39.0 cm, differs: a}
          - {pattern: fifths, span: 40 m, load: 2414.2 kg, sag: 40.0 cm, differs: a}
          - {pattern: fifths, span: 41 m, load: 2231.0 kg, sag: 41.0 cm, differs: a}
          - {pattern: fifths, span: 42 m, load: 2059.2 kg, sag: 42.0 cm, differs: a}
          - {pattern: fifths, span: 43 m, load: 1897.6 kg, sag: 43.0 cm, differs: a}
          - {pattern: fifths, span: 44 m, load: 1745.4 kg, sag: 44.0 cm, differs: a}
          - {pattern: fifths, span: 45 m, load: 1601.7 kg, sag: 45.0 cm, differs: a}
