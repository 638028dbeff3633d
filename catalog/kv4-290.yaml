format: 1
trusses:
  - name: KV4-290
    maker: Sweettruss
    description: Box, 50x2 chords, 20x2 diagonals, EN AW-6082 T6
    source: Sweettruss report of August 2007
    reference: Structural report by T. Brandt, August 2007
    aliases: [KV4290]
    weight: 9.0 kg/m
    basis:
      name: permissible stress (DIN 4113)
      self_weight_factor: 1.0
      payload_factor: 1.0
      newtons_per_kg: 9.81
    strength:
      type: lattice
      chords: 4
      chords_per_side: 2
      depth: 0.24 m
      width: 0.24 m
      chord: 21.71 kN
      shear: 12.78 kN
      torsion_lever: 0.24 m
      coupler: {chord: 21.71 kN, exponent: 1}
    stiffness: {iy: 1772 cm4, iz: 1772 cm4, area: 12.06 cm2}
    nodes: {pitch: 0.48 m, first: 0.24 m}
    level_only: true
    near_coupler: {distance: 0.24 m, factor: 0.95}
    span_sag_limit: 150
    arm_sag_limit: 150
    cautions:
      - force: moment
        above: 9.78 kNm
        reason: The report says to take 25% off the chord force, and its tables may not have done so.
      - force: shear
        above: 11.5 kN
        reason: The report says to take 10% off the diagonal force, and its tables may not have done so.
    conditions:
      - Static loads only, with no wind.
      - Hang loads only at nodes where side diagonals end, never on the free chord.
      - Each support must take two chords.
      - A point load within 0.24 m of a coupler lowers the allowable payload by 5%.
    derived:
      strength.torsion_lever: >-
        The width. Torsion T adds T / (2 x width) to the shear of each side face.
      stiffness.iz: Equal to Iy, as the section is square.
      stiffness.area: 4 tubes of 50x2 mm.
      stiffness.g: From EN 1999-1-1.
      nodes.first: An estimate of half the pitch. The report gives none.
      near_coupler.distance: >-
        The report speaks of a load right by a coupler. The distance is rigcheck's own.
      arm_sag_limit: Taken as for a span.
    tables:
      - system: span
        footnotes:
          a: A misprint. The total of 387 kg printed beside it makes 24.2 kg/m.
        cells:
          - {pattern: udl, span: 2 m, load: 1294.2 kg/m, sag: 0.2 cm}
          - {pattern: udl, span: 3 m, load: 859.8 kg/m, sag: 0.7 cm}
          - {pattern: udl, span: 4 m, load: 522.1 kg/m, sag: 1.4 cm}
          - {pattern: udl, span: 5 m, load: 330.9 kg/m, sag: 2.2 cm}
          - {pattern: udl, span: 6 m, load: 227.0 kg/m, sag: 3.2 cm}
          - {pattern: udl, span: 7 m, load: 164.4 kg/m, sag: 4.4 cm}
          - {pattern: udl, span: 8 m, load: 123.8 kg/m, sag: 5.7 cm}
          - {pattern: udl, span: 9 m, load: 95.9 kg/m, sag: 7.2 cm}
          - {pattern: udl, span: 10 m, load: 76.0 kg/m, sag: 8.9 cm}
          - {pattern: udl, span: 11 m, load: 61.2 kg/m, sag: 10.8 cm}
          - {pattern: udl, span: 12 m, load: 50.0 kg/m, sag: 12.8 cm}
          - {pattern: udl, span: 13 m, load: 41.2 kg/m, sag: 15.0 cm}
          - {pattern: udl, span: 14 m, load: 34.3 kg/m, sag: 17.5 cm}
          - {pattern: udl, span: 15 m, load: 28.7 kg/m, sag: 20.0 cm}
          - {pattern: udl, span: 16 m, load: 24.8 kg/m, sag: 23.3 cm, differs: a}
          - {pattern: centre, span: 2 m, load: 2115.5 kg, sag: 0.3 cm}
          - {pattern: centre, span: 3 m, load: 1402.8 kg, sag: 0.6 cm}
          - {pattern: centre, span: 4 m, load: 1044.2 kg, sag: 1.1 cm}
          - {pattern: centre, span: 5 m, load: 827.3 kg, sag: 1.8 cm}
          - {pattern: centre, span: 6 m, load: 681.1 kg, sag: 2.6 cm}
          - {pattern: centre, span: 7 m, load: 575.5 kg, sag: 3.5 cm}
          - {pattern: centre, span: 8 m, load: 495.1 kg, sag: 4.6 cm}
          - {pattern: centre, span: 9 m, load: 431.6 kg, sag: 5.9 cm}
          - {pattern: centre, span: 10 m, load: 379.9 kg, sag: 7.3 cm}
          - {pattern: centre, span: 11 m, load: 336.8 kg, sag: 8.9 cm}
          - {pattern: centre, span: 12 m, load: 300.1 kg, sag: 10.7 cm}
          - {pattern: centre, span: 13 m, load: 268.3 kg, sag: 12.6 cm}
          - {pattern: centre, span: 14 m, load: 240.5 kg, sag: 14.7 cm}
          - {pattern: centre, span: 15 m, load: 215.7 kg, sag: 17.0 cm}
          - {pattern: centre, span: 16 m, load: 193.5 kg, sag: 19.5 cm}
          - {pattern: thirds, span: 2 m, load: 1294.2 kg, sag: 0.3 cm}
          - {pattern: thirds, span: 3 m, load: 1052.1 kg, sag: 0.8 cm}
          - {pattern: thirds, span: 4 m, load: 783.1 kg, sag: 1.5 cm}
          - {pattern: thirds, span: 5 m, load: 620.5 kg, sag: 2.3 cm}
          - {pattern: thirds, span: 6 m, load: 510.8 kg, sag: 3.3 cm}
          - {pattern: thirds, span: 7 m, load: 431.6 kg, sag: 4.5 cm}
          - {pattern: thirds, span: 8 m, load: 371.3 kg, sag: 5.8 cm}
          - {pattern: thirds, span: 9 m, load: 323.7 kg, sag: 7.4 cm}
          - {pattern: thirds, span: 10 m, load: 284.9 kg, sag: 9.1 cm}
          - {pattern: thirds, span: 11 m, load: 252.6 kg, sag: 11.0 cm}
          - {pattern: thirds, span: 12 m, load: 225.1 kg, sag: 13.1 cm}
          - {pattern: thirds, span: 13 m, load: 201.2 kg, sag: 15.3 cm}
          - {pattern: thirds, span: 14 m, load: 180.4 kg, sag: 17.8 cm}
          - {pattern: thirds, span: 15 m, load: 161.7 kg, sag: 20.4 cm}
          - {pattern: thirds, span: 16 m, load: 145.1 kg, sag: 23.2 cm}
      - system: span
        deflection_limit: 150
        footnotes:
          a: The report works its L/150 table at 10 N per kg, and its strength table at 9.81.
        cells:
          - {pattern: udl, span: 2 m, load: 1294.2 kg/m, sag: 0.2 cm}
          - {pattern: udl, span: 3 m, load: 859.8 kg/m, sag: 0.7 cm}
          - {pattern: udl, span: 4 m, load: 522.1 kg/m, sag: 1.4 cm}
          - {pattern: udl, span: 5 m, load: 330.9 kg/m, sag: 2.2 cm}
          - {pattern: udl, span: 6 m, load: 227.0 kg/m, sag: 3.2 cm}
          - {pattern: udl, span: 7 m, load: 164.4 kg/m, sag: 4.4 cm}
          - {pattern: udl, span: 8 m, load: 115.0 kg/m, sag: 5.3 cm, differs: a}
          - {pattern: udl, span: 9 m, load: 78.1 kg/m, sag: 6.0 cm, differs: a}
          - {pattern: udl, span: 10 m, load: 54.5 kg/m, sag: 6.7 cm, differs: a}
          - {pattern: udl, span: 11 m, load: 38.7 kg/m, sag: 7.3 cm, differs: a}
          - {pattern: udl, span: 12 m, load: 27.7 kg/m, sag: 8.0 cm, differs: a}
          - {pattern: udl, span: 13 m, load: 19.9 kg/m, sag: 8.7 cm, differs: a}
          - {pattern: udl, span: 14 m, load: 14.1 kg/m, sag: 9.3 cm, differs: a}
          - {pattern: udl, span: 15 m, load: 9.8 kg/m, sag: 10.0 cm, differs: a}
          - {pattern: udl, span: 16 m, load: 6.5 kg/m, sag: 10.7 cm, differs: a}
          - {pattern: centre, span: 2 m, load: 2115.5 kg, sag: 0.3 cm}
          - {pattern: centre, span: 3 m, load: 1402.8 kg, sag: 0.6 cm}
          - {pattern: centre, span: 4 m, load: 1044.2 kg, sag: 1.1 cm}
          - {pattern: centre, span: 5 m, load: 827.3 kg, sag: 1.8 cm}
          - {pattern: centre, span: 6 m, load: 681.1 kg, sag: 2.6 cm}
          - {pattern: centre, span: 7 m, load: 575.5 kg, sag: 3.5 cm}
          - {pattern: centre, span: 8 m, load: 495.1 kg, sag: 4.6 cm}
          - {pattern: centre, span: 9 m, load: 431.6 kg, sag: 5.9 cm}
          - {pattern: centre, span: 10 m, load: 340.7 kg, sag: 6.7 cm, differs: a}
          - {pattern: centre, span: 11 m, load: 266.2 kg, sag: 7.3 cm, differs: a}
          - {pattern: centre, span: 12 m, load: 208.1 kg, sag: 8.0 cm, differs: a}
          - {pattern: centre, span: 13 m, load: 161.8 kg, sag: 8.7 cm, differs: a}
          - {pattern: centre, span: 14 m, load: 123.8 kg, sag: 9.3 cm, differs: a}
          - {pattern: centre, span: 15 m, load: 92.0 kg, sag: 10.0 cm, differs: a}
          - {pattern: centre, span: 16 m, load: 65.0 kg, sag: 10.7 cm, differs: a}
          - {pattern: thirds, span: 2 m, load: 1294.2 kg, sag: 0.3 cm}
          - {pattern: thirds, span: 3 m, load: 1052.1 kg, sag: 0.8 cm}
          - {pattern: thirds, span: 4 m, load: 783.1 kg, sag: 1.5 cm}
          - {pattern: thirds, span: 5 m, load: 620.5 kg, sag: 2.3 cm}
          - {pattern: thirds, span: 6 m, load: 510.8 kg, sag: 3.3 cm}
          - {pattern: thirds, span: 7 m, load: 431.6 kg, sag: 4.5 cm}
          - {pattern: thirds, span: 8 m, load: 337.6 kg, sag: 5.3 cm, differs: a}
          - {pattern: thirds, span: 9 m, load: 257.9 kg, sag: 6.0 cm, differs: a}
          - {pattern: thirds, span: 10 m, load: 200.0 kg, sag: 6.7 cm, differs: a}
          - {pattern: thirds, span: 11 m, load: 156.2 kg, sag: 7.3 cm, differs: a}
          - {pattern: thirds, span: 12 m, load: 122.2 kg, sag: 8.0 cm, differs: a}
          - {pattern: thirds, span: 13 m, load: 94.9 kg, sag: 8.7 cm, differs: a}
          - {pattern: thirds, span: 14 m, load: 72.6 kg, sag: 9.3 cm, differs: a}
          - {pattern: thirds, span: 15 m, load: 54.0 kg, sag: 10.0 cm, differs: a}
          - {pattern: thirds, span: 16 m, load: 38.2 kg, sag: 10.7 cm, differs: a}
