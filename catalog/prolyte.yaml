format: 1
trusses:
  - name: B100RV
    maker: Prolyte
    description: Box, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 22.0 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box}
    stiffness: {iy: 76098 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [6, 1974.8, 9, 5715.2, 7, 3507.0, 2695.8, 2209.9]
          - [7, 1689.4, 12, 5236.7, 10, 3234.8, 2525.4, 2078.3]
          - [8, 1475.4, 16, 4828.7, 13, 3023.2, 2388.2, 1977.4]
          - [9, 1245.1, 20, 4476.3, 16, 2835.7, 2263.5, 1888.0]
          - [10, 1004.3, 24, 4168.4, 20, 2668.3, 2149.6, 1805.2]
          - [11, 826.1, 30, 3896.8, 24, 2517.7, 2045.1, 1709.3]
          - [12, 690.5, 35, 3655.1, 28, 2381.4, 1948.6, 1597.4]
          - [13, 585.1, 41, 3438.4, 33, 2257.3, 1859.2, 1497.8]
          - [14, 501.4, 48, 3242.8, 38, 2143.7, 1754.8, 1408.5]
          - [15, 433.8, 55, 3065.2, 44, 2039.3, 1626.9, 1327.8]
          - [16, 378.6, 63, 2902.9, 50, 1942.9, 1514.3, 1254.5]
          - [17, 332.8, 71, 2754.0, 56, 1853.4, 1414.3, 1178.6]
          - [18, 294.4, 79, 2616.6, 63, 1770.2, 1324.8, 1104.0]
          - [19, 261.9, 88, 2488.3, 71, 1692.4, 1244.1, 1036.8]
          - [20, 234.2, 98, 2341.9, 78, 1619.5, 1171.0, 975.8]
          - [21, 210.3, 108, 2208.4, 86, 1551.0, 1104.2, 920.2]
          - [22, 189.6, 118, 2086.0, 95, 1486.4, 1043.0, 869.2]
          - [23, 171.6, 129, 1973.3, 103, 1425.3, 986.7, 822.2]
          - [24, 155.8, 141, 1869.1, 113, 1367.4, 934.5, 778.8]
          - [25, 141.8, 153, 1772.3, 122, 1312.5, 886.1, 738.4]
          - [26, 129.4, 165, 1682.0, 132, 1260.1, 841.0, 700.8]
          - [27, 118.3, 178, 1597.7, 142, 1198.2, 798.8, 665.7]
          - [28, 108.5, 191, 1518.5, 153, 1138.9, 759.3, 632.7]
          - [29, 99.6, 205, 1444.0, 164, 1083.0, 722.0, 601.7]
          - [30, 91.6, 220, 1373.8, 176, 1030.3, 686.9, 572.4]
          - [31, 84.3, 235, 1307.3, 188, 980.5, 653.7, 544.7]
          - [32, 77.8, 250, 1244.3, 200, 933.2, 622.2, 518.5]
          - [33, 71.8, 266, 1184.4, 213, 888.3, 592.2, 493.5]
          - [34, 66.3, 282, 1127.4, 226, 845.6, 563.7, 469.8]
          - [35, 61.3, 299, 1073.1, 239, 804.8, 536.5, 447.1]
          - [36, 56.7, 316, 1021.1, 253, 765.8, 510.5, 425.4]
          - [37, 52.5, 334, 971.3, 268, 728.4, 485.6, 404.7]
          - [38, 48.6, 353, 923.5, 282, 692.6, 461.8, 384.8]
          - [39, 45.0, 371, 877.6, 297, 658.2, 438.8, 365.7]
          - [40, 41.7, 391, 833.5, 313, 625.1, 416.7, 347.3]
  - name: E20D
    maker: Prolyte
    description: Triangle, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 1.6 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: triangle}
    stiffness: {iy: 149 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 97.2, 10, 125.9, 8, 88.4, 67.6, 53.7]
          - [4, 54.0, 18, 96.7, 14, 69.0, 51.0, 41.0]
          - [5, 34.1, 28, 78.0, 22, 56.3, 40.7, 33.0]
          - [6, 23.2, 40, 64.8, 32, 47.1, 33.6, 27.3]
          - [7, 16.7, 54, 54.9, 43, 40.3, 28.3, 23.1]
          - [8, 12.4, 71, 47.2, 56, 34.8, 24.2, 19.9]
          - [9, 9.5, 89, 40.9, 71, 30.4, 20.9, 17.3]
          - [10, 7.4, 110, 35.7, 88, 26.8, 18.2, 15.1]
          - [11, 5.9, 133, 31.3, 107, 23.6, 15.9, 13.2]
          - [12, 4.7, 159, 27.5, 127, 20.9, 14.0, 11.6]
          - [13, 3.8, 186, 24.1, 149, 18.4, 12.2, 10.2]
          - [14, 3.1, 216, 21.1, 173, 16.2, 10.7, 8.9]
          - [15, 2.5, 248, 18.4, 199, 14.1, 9.3, 7.8]
          - [16, 2.0, 282, 15.9, 226, 12.2, 8.0, 6.8]
          - [17, 1.6, 319, 13.7, 255, 10.4, 6.9, 5.8]
          - [18, 1.3, 357, 11.6, 286, 8.8, 5.8, 4.9]
  - name: E20V
    maker: Prolyte
    description: Box, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 2.1 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box}
    stiffness: {iy: 445 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 123.2, 8, 265.7, 6, 184.8, 123.2, 92.4]
          - [4, 91.9, 14, 209.5, 11, 145.7, 115.4, 91.9]
          - [5, 73.2, 21, 172.3, 17, 120.8, 92.6, 73.5]
          - [6, 55.1, 31, 145.6, 25, 103.3, 77.4, 61.9]
          - [7, 40.0, 42, 125.6, 33, 89.8, 66.2, 53.2]
          - [8, 30.2, 55, 109.8, 44, 79.1, 57.5, 46.5]
          - [9, 23.4, 69, 97.1, 55, 70.4, 50.5, 41.0]
          - [10, 18.6, 85, 86.5, 68, 63.2, 44.8, 36.5]
          - [11, 15.1, 103, 77.6, 83, 56.9, 40.1, 32.7]
          - [12, 12.4, 123, 69.9, 98, 51.6, 36.0, 29.5]
          - [13, 10.2, 144, 63.2, 115, 46.9, 32.4, 26.6]
          - [14, 8.6, 167, 57.2, 134, 42.7, 29.3, 24.1]
          - [15, 7.2, 192, 51.9, 154, 38.9, 26.5, 21.9]
          - [16, 6.1, 219, 47.1, 175, 35.5, 24.0, 19.9]
          - [17, 5.2, 247, 42.7, 198, 32.4, 21.7, 18.1]
          - [18, 4.4, 277, 38.7, 221, 29.5, 19.7, 16.4]
          - [19, 3.8, 308, 35.0, 247, 26.8, 17.7, 14.8]
          - [20, 3.2, 342, 31.5, 273, 24.3, 16.0, 13.4]
  - name: H30D
    maker: Prolyte
    description: Triangle, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 5.0 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: triangle, depth: 0.207 m, width: 0.239 m}
    stiffness: {iy: 690 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      strength.depth: As for the rest of its series.
      strength.width: As for the rest of its series.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 562.4, 13, 782.3, 11, 546.6, 422.2, 334.1]
          - [4, 342.0, 23, 606.0, 19, 430.3, 321.3, 257.4]
          - [5, 217.3, 37, 492.8, 29, 353.7, 258.4, 208.6]
          - [6, 149.5, 53, 413.6, 42, 299.3, 215.2, 174.7]
          - [7, 108.6, 72, 354.9, 57, 258.4, 183.6, 149.6]
          - [8, 82.1, 94, 309.4, 75, 226.6, 159.3, 130.3]
          - [9, 63.9, 118, 273.0, 95, 200.9, 140.1, 114.9]
          - [10, 50.9, 146, 243.1, 117, 179.7, 124.4, 102.3]
          - [11, 41.3, 177, 217.9, 142, 161.8, 111.2, 91.7]
          - [12, 34.0, 211, 196.5, 169, 146.5, 100.1, 82.7]
          - [13, 28.3, 247, 177.8, 198, 133.2, 90.4, 74.9]
          - [14, 23.8, 287, 161.4, 229, 121.5, 82.0, 68.0]
          - [15, 20.1, 329, 146.9, 263, 111.0, 74.5, 61.9]
          - [16, 17.2, 375, 133.8, 300, 101.6, 67.7, 56.4]
  - name: H30V
    maker: Prolyte
    description: Box, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 6.3 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box, depth: 0.239 m, width: 0.239 m, braced_faces: 4}
    stiffness: {iy: 1995 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      strength.depth: From a second-hand source.
      strength.width: From a second-hand source.
      strength.braced_faces: Taken to have diagonals in all four faces.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 649.0, 10, 1667.9, 8, 973.4, 649.0, 486.7]
          - [4, 485.3, 18, 1298.1, 15, 932.1, 647.1, 485.3]
          - [5, 387.1, 28, 1074.2, 23, 749.1, 581.1, 469.0]
          - [6, 321.6, 41, 914.4, 33, 644.7, 488.7, 389.3]
          - [7, 255.6, 56, 794.4, 45, 564.8, 420.7, 337.3]
          - [8, 194.4, 73, 700.6, 58, 501.6, 368.5, 296.9]
          - [9, 152.4, 92, 625.2, 74, 450.2, 327.0, 264.5]
          - [10, 122.3, 114, 563.2, 91, 407.6, 293.2, 238.0]
          - [11, 100.1, 137, 511.0, 110, 371.5, 265.1, 215.7]
          - [12, 83.2, 164, 466.5, 131, 340.6, 241.2, 196.8]
          - [13, 70.1, 192, 428.0, 154, 313.7, 220.7, 180.5]
          - [14, 59.6, 223, 394.3, 178, 290.1, 202.8, 166.2]
          - [15, 51.2, 256, 364.5, 205, 269.1, 187.0, 153.6]
          - [16, 44.3, 291, 337.8, 233, 250.3, 173.0, 142.3]
          - [17, 38.6, 328, 313.8, 263, 233.3, 160.4, 132.2]
          - [18, 33.8, 368, 292.0, 295, 217.9, 149.1, 123.1]
          - [19, 29.8, 410, 272.2, 328, 203.7, 138.7, 114.7]
          - [20, 26.3, 454, 253.9, 364, 190.7, 129.3, 107.1]
  - name: H40D
    maker: Prolyte
    description: Triangle, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 5.0 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: triangle, depth: 0.294 m, width: 0.339 m}
    stiffness: {iy: 1368 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      strength.depth: As for the rest of its series.
      strength.width: As for the rest of its series.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 724.4, 9, 1048.3, 8, 715.6, 581.4, 451.7]
          - [4, 487.6, 17, 824.1, 13, 573.8, 446.7, 352.4]
          - [5, 310.4, 26, 677.3, 21, 477.8, 361.7, 288.3]
          - [6, 214.2, 38, 573.4, 30, 408.5, 303.0, 243.3]
          - [7, 156.2, 51, 495.7, 41, 355.9, 260.0, 209.9]
          - [8, 118.5, 64, 435.3, 53, 314.5, 226.9, 184.0]
          - [9, 92.7, 85, 386.8, 68, 281.0, 200.7, 163.3]
          - [10, 74.2, 104, 347.0, 84, 253.3, 179.3, 146.3]
          - [11, 60.6, 126, 313.5, 101, 229.8, 161.5, 132.1]
          - [12, 50.2, 150, 284.9, 120, 209.8, 146.4, 120.1]
          - [13, 42.1, 176, 260.2, 141, 192.3, 133.4, 109.6]
          - [14, 35.7, 205, 238.5, 164, 177.0, 122.0, 100.5]
          - [15, 30.5, 235, 219.3, 188, 163.3, 111.9, 92.4]
          - [16, 26.3, 267, 202.1, 214, 151.1, 103.0, 85.1]
          - [17, 22.7, 302, 186.6, 241, 140.0, 94.9, 78.6]
          - [18, 19.8, 338, 172.4, 271, 129.9, 87.6, 72.7]
          - [19, 17.3, 377, 159.5, 302, 120.7, 81.0, 67.3]
          - [20, 15.2, 417, 147.6, 334, 112.1, 74.9, 62.3]
  - name: H40R
    maker: Prolyte
    description: Box, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 6.9 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box}
    stiffness: {iy: 3867 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 835.3, 7, 2198.8, 6, 1252.9, 835.3, 626.5]
          - [4, 624.9, 13, 1712.1, 10, 1214.9, 833.1, 624.9]
          - [5, 498.6, 20, 1435.5, 16, 993.8, 815.0, 623.3]
          - [6, 414.4, 29, 1234.1, 23, 851.5, 675.8, 529.5]
          - [7, 354.3, 40, 1080.5, 32, 753.2, 584.8, 461.8]
          - [8, 277.3, 52, 959.3, 41, 674.4, 514.4, 408.8]
          - [9, 217.8, 65, 861.0, 52, 609.5, 458.3, 366.1]
          - [10, 175.2, 81, 779.7, 65, 555.3, 412.5, 330.9]
          - [11, 143.7, 98, 711.0, 78, 509.0, 374.3, 301.3]
          - [12, 119.7, 116, 652.2, 93, 469.2, 341.8, 276.1]
          - [13, 101.1, 137, 601.2, 109, 434.3, 313.9, 254.3]
          - [14, 86.3, 158, 556.4, 127, 403.6, 289.6, 235.1]
          - [15, 74.3, 182, 516.7, 146, 376.3, 268.1, 218.2]
          - [16, 64.5, 207, 481.3, 166, 351.7, 249.1, 203.2]
          - [17, 56.4, 234, 449.3, 187, 329.5, 232.0, 189.6]
          - [18, 49.7, 262, 420.4, 210, 309.3, 216.6, 177.4]
          - [19, 43.9, 292, 394.0, 233, 290.9, 202.6, 166.2]
          - [20, 39.0, 323, 369.7, 259, 273.9, 189.8, 156.0]
  - name: H40V
    maker: Prolyte
    description: Box, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 6.9 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box, depth: 0.339 m, width: 0.339 m, braced_faces: 4}
    stiffness: {iy: 3873 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      strength.depth: From a second-hand source.
      strength.width: From a second-hand source.
      strength.braced_faces: Taken to have diagonals in all four faces.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 835.4, 7, 2198.9, 6, 1253.2, 835.4, 626.6]
          - [4, 625.0, 13, 1712.4, 10, 1215.1, 833.4, 625.0]
          - [5, 498.8, 20, 1435.8, 16, 994.0, 815.2, 623.5]
          - [6, 414.6, 29, 1234.4, 23, 851.7, 676.0, 529.7]
          - [7, 354.5, 40, 1080.9, 32, 753.5, 585.0, 462.0]
          - [8, 277.5, 52, 959.8, 41, 674.7, 514.7, 409.1]
          - [9, 218.0, 65, 861.7, 52, 609.9, 458.7, 366.4]
          - [10, 175.4, 81, 780.4, 65, 555.7, 412.9, 331.2]
          - [11, 143.9, 98, 711.8, 78, 509.5, 374.7, 301.7]
          - [12, 119.9, 116, 653.1, 93, 469.7, 342.3, 276.5]
          - [13, 101.2, 137, 602.2, 109, 435.0, 314.4, 254.7]
          - [14, 86.4, 158, 557.5, 127, 404.3, 290.1, 235.6]
          - [15, 74.5, 182, 517.9, 146, 377.0, 268.8, 218.7]
          - [16, 64.7, 207, 482.5, 166, 352.5, 249.8, 203.7]
          - [17, 56.6, 234, 450.7, 187, 330.4, 232.7, 190.2]
          - [18, 49.8, 262, 421.8, 210, 310.3, 217.4, 178.0]
          - [19, 44.1, 292, 395.5, 233, 291.9, 203.4, 166.8]
          - [20, 39.2, 323, 371.3, 259, 274.9, 190.7, 156.6]
  - name: S36R
    maker: Prolyte
    description: Box, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 10.5 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box}
    stiffness: {iy: 4009 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 1533.6, 8, 2270.5, 7, 1471.3, 1167.6, 979.3]
          - [4, 1147.8, 15, 1874.3, 12, 1217.2, 996.5, 822.7]
          - [5, 863.7, 23, 1593.3, 18, 1055.9, 881.6, 693.7]
          - [6, 596.9, 33, 1383.3, 26, 930.9, 780.4, 598.6]
          - [7, 436.0, 45, 1219.9, 36, 831.2, 678.0, 525.4]
          - [8, 331.6, 58, 1088.9, 47, 749.5, 598.0, 467.3]
          - [9, 260.0, 74, 981.3, 59, 681.2, 533.7, 419.8]
          - [10, 208.8, 91, 891.1, 73, 623.2, 480.8, 380.3]
          - [11, 170.9, 111, 814.3, 88, 573.3, 436.4, 346.8]
          - [12, 142.1, 132, 747.9, 105, 529.6, 398.5, 318.0]
          - [13, 119.7, 154, 689.8, 124, 491.2, 365.7, 292.9]
          - [14, 101.9, 179, 638.5, 143, 456.9, 336.9, 270.8]
          - [15, 87.6, 206, 592.7, 164, 426.2, 311.5, 251.1]
          - [16, 75.8, 234, 551.5, 187, 398.4, 288.9, 233.5]
          - [17, 66.1, 264, 514.2, 211, 373.0, 268.4, 217.6]
          - [18, 57.9, 296, 480.1, 237, 349.8, 249.9, 203.0]
          - [19, 51.0, 330, 448.9, 264, 328.4, 233.0, 189.8]
          - [20, 45.1, 365, 420.0, 292, 308.6, 217.5, 177.5]
  - name: S36V
    maker: Prolyte
    description: Box, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 12.0 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box}
    stiffness: {iy: 4036 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 1532.2, 8, 2269.7, 7, 1470.7, 1167.0, 978.8]
          - [4, 1146.5, 15, 1873.0, 12, 1216.4, 995.6, 822.1]
          - [5, 862.3, 23, 1591.5, 18, 1054.7, 880.4, 692.8]
          - [6, 595.5, 33, 1380.8, 26, 929.4, 778.9, 597.4]
          - [7, 434.7, 45, 1216.9, 36, 829.2, 676.1, 524.0]
          - [8, 330.3, 58, 1085.3, 47, 747.2, 595.8, 465.6]
          - [9, 258.7, 74, 977.0, 59, 678.5, 531.2, 417.9]
          - [10, 207.5, 91, 886.2, 73, 620.1, 477.9, 378.1]
          - [11, 169.6, 111, 808.7, 88, 569.7, 433.2, 344.4]
          - [12, 140.8, 132, 741.7, 105, 525.7, 394.9, 315.3]
          - [13, 118.4, 154, 682.9, 124, 486.7, 361.8, 289.9]
          - [14, 100.6, 179, 630.9, 143, 452.0, 332.7, 267.5]
          - [15, 86.2, 206, 584.5, 164, 420.8, 307.0, 247.6]
          - [16, 74.5, 234, 542.6, 187, 392.6, 284.0, 229.7]
          - [17, 64.7, 264, 504.5, 211, 366.7, 263.2, 213.5]
          - [18, 56.6, 296, 469.8, 237, 343.0, 244.3, 198.7]
          - [19, 49.7, 330, 437.8, 264, 321.1, 227.1, 185.1]
          - [20, 43.8, 365, 408.3, 292, 300.8, 211.2, 172.6]
  - name: S52SV
    maker: Prolyte
    description: Box, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 15.0 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box}
    stiffness: {iy: 9307 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 1880.2, 5, 2946.1, 4, 1863.5, 1410.7, 1144.2]
          - [4, 1406.8, 9, 2505.6, 7, 1584.5, 1239.4, 1028.6]
          - [5, 1122.7, 15, 2179.5, 12, 1384.5, 1109.0, 927.3]
          - [6, 933.4, 21, 1925.9, 17, 1245.2, 1013.9, 846.0]
          - [7, 686.7, 29, 1722.6, 23, 1129.9, 932.5, 752.1]
          - [8, 522.6, 37, 1555.6, 30, 1032.8, 862.0, 675.9]
          - [9, 410.1, 47, 1415.7, 38, 949.7, 800.1, 612.6]
          - [10, 329.6, 59, 1296.6, 47, 877.7, 725.7, 559.1]
          - [11, 270.1, 71, 1193.7, 57, 814.5, 661.8, 513.2]
          - [12, 224.8, 84, 1103.8, 67, 758.6, 607.0, 473.3]
          - [13, 189.5, 99, 1024.4, 79, 708.6, 559.3, 438.3]
          - [14, 161.6, 115, 953.6, 92, 663.6, 517.3, 407.2]
          - [15, 139.0, 132, 889.9, 105, 622.7, 480.1, 379.4]
          - [16, 120.5, 150, 832.3, 120, 585.5, 446.7, 354.3]
          - [17, 105.2, 169, 779.7, 135, 551.3, 416.6, 331.5]
          - [18, 92.4, 190, 731.5, 152, 519.7, 389.2, 310.7]
          - [19, 81.5, 211, 687.1, 169, 490.4, 364.1, 291.5]
          - [20, 72.3, 234, 646.0, 187, 463.2, 341.1, 273.8]
  - name: S52V
    maker: Prolyte
    description: Box, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 15.0 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box}
    stiffness: {iy: 9751 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 1880.2, 5, 2962.7, 4, 1863.5, 1410.7, 1144.2]
          - [4, 1406.8, 9, 2526.0, 7, 1584.5, 1239.4, 1028.6]
          - [5, 1122.7, 14, 2198.7, 11, 1394.6, 1115.6, 931.1]
          - [6, 895.7, 20, 1943.7, 16, 1254.9, 1020.4, 854.2]
          - [7, 654.5, 27, 1738.9, 22, 1139.2, 938.8, 759.5]
          - [8, 497.9, 36, 1570.6, 29, 1041.5, 868.0, 682.6]
          - [9, 390.6, 45, 1429.4, 36, 957.8, 805.7, 618.6]
          - [10, 313.8, 56, 1309.1, 45, 885.2, 733.5, 564.6]
          - [11, 257.0, 68, 1205.0, 54, 821.4, 668.8, 518.1]
          - [12, 213.8, 80, 1114.0, 64, 764.9, 613.2, 477.8]
          - [13, 180.2, 94, 1033.5, 76, 714.3, 564.8, 442.2]
          - [14, 153.5, 109, 961.7, 88, 668.7, 522.1, 410.7]
          - [15, 132.0, 126, 897.1, 101, 627.4, 484.3, 382.5]
          - [16, 114.4, 143, 838.5, 114, 589.6, 450.3, 357.0]
          - [17, 99.8, 161, 785.1, 129, 554.9, 419.7, 333.8]
          - [18, 87.5, 181, 736.1, 145, 522.8, 391.8, 312.6]
          - [19, 77.2, 202, 690.9, 161, 493.0, 366.2, 293.1]
          - [20, 68.3, 223, 648.9, 179, 465.2, 341.7, 275.1]
  - name: S66R
    maker: Prolyte
    description: Box, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 17.0 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box}
    stiffness: {iy: 15688 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [6, 1012.0, 16, 2286.7, 13, 1441.1, 1145.5, 952.8]
          - [7, 865.3, 22, 2065.1, 18, 1321.4, 1064.9, 893.9]
          - [8, 680.5, 29, 1880.3, 23, 1218.8, 993.7, 824.3]
          - [9, 534.5, 37, 1723.4, 29, 1129.6, 930.3, 752.0]
          - [10, 430.0, 45, 1588.4, 36, 1051.3, 873.3, 690.2]
          - [11, 352.7, 55, 1470.8, 44, 981.9, 821.7, 636.9]
          - [12, 294.0, 65, 1367.1, 52, 919.8, 770.2, 590.2]
          - [13, 248.2, 76, 1275.0, 61, 863.9, 712.2, 548.9]
          - [14, 211.9, 89, 1192.4, 71, 813.2, 661.0, 512.1]
          - [15, 182.6, 102, 1117.8, 81, 767.0, 615.5, 479.1]
          - [16, 158.7, 116, 1050.0, 93, 724.5, 574.6, 449.2]
          - [17, 138.8, 131, 988.0, 104, 685.4, 537.7, 421.9]
          - [18, 122.1, 146, 931.0, 117, 649.1, 504.1, 396.9]
          - [19, 108.1, 163, 878.3, 131, 615.3, 473.3, 374.0]
          - [20, 96.0, 181, 829.3, 145, 583.7, 445.0, 352.7]
          - [21, 85.7, 199, 783.7, 159, 554.1, 418.8, 332.9]
          - [22, 76.7, 219, 741.0, 175, 526.2, 394.5, 314.5]
          - [23, 68.9, 239, 700.8, 191, 499.9, 371.9, 297.2]
          - [24, 62.0, 260, 663.0, 208, 474.9, 350.6, 280.9]
  - name: X30D
    maker: Prolyte
    description: Triangle, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 3.8 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: triangle, depth: 0.207 m, width: 0.239 m}
    stiffness: {iy: 499 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      strength.depth: From a second-hand source.
      strength.width: From a second-hand source.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 443.7, 13, 576.3, 10, 405.2, 308.9, 245.6]
          - [4, 248.1, 23, 444.8, 19, 317.5, 234.6, 188.6]
          - [5, 157.6, 36, 360.8, 29, 260.1, 188.3, 152.5]
          - [6, 108.4, 52, 302.2, 42, 219.5, 156.6, 127.5]
          - [7, 78.7, 71, 258.9, 57, 189.2, 133.5, 109.1]
          - [8, 59.5, 93, 225.4, 75, 165.6, 115.7, 94.9]
          - [9, 46.3, 118, 198.6, 94, 146.6, 101.6, 83.6]
          - [10, 36.8, 146, 176.6, 117, 130.9, 90.1, 74.3]
          - [11, 29.8, 176, 158.1, 141, 117.7, 80.5, 66.5]
          - [12, 24.5, 210, 142.3, 168, 106.4, 72.3, 59.9]
          - [13, 20.4, 246, 128.6, 197, 96.6, 65.3, 54.1]
          - [14, 17.1, 285, 116.5, 228, 87.9, 59.1, 49.1]
          - [15, 14.5, 328, 105.8, 262, 80.2, 53.6, 44.6]
          - [16, 12.3, 373, 96.2, 298, 73.3, 48.6, 40.6]
  - name: X30V
    maker: Prolyte
    description: Box, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 5.1 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box, depth: 0.239 m, width: 0.239 m, braced_faces: 4}
    stiffness: {iy: 1472 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      strength.depth: As for the rest of its series.
      strength.width: As for the rest of its series.
      strength.braced_faces: Taken to have diagonals in all four faces.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [3, 650.0, 10, 1215.0, 8, 853.5, 650.0, 487.5]
          - [4, 486.4, 18, 959.5, 15, 664.0, 523.6, 411.2]
          - [5, 367.1, 28, 791.1, 23, 555.2, 424.9, 337.3]
          - [6, 253.5, 41, 671.5, 33, 476.1, 356.6, 285.4]
          - [7, 185.1, 55, 581.9, 44, 415.9, 306.5, 246.7]
          - [8, 140.6, 72, 512.2, 58, 368.5, 268.1, 216.7]
          - [9, 110.1, 92, 456.2, 73, 330.0, 237.5, 192.7]
          - [10, 88.3, 113, 410.1, 91, 298.1, 212.7, 173.1]
          - [11, 72.2, 137, 371.4, 110, 271.2, 191.9, 156.6]
          - [12, 59.9, 163, 338.4, 131, 248.1, 174.4, 142.7]
          - [13, 50.4, 191, 309.9, 153, 228.1, 159.2, 130.6]
          - [14, 42.8, 222, 284.9, 178, 210.5, 146.1, 120.0]
          - [15, 36.7, 255, 262.7, 204, 194.8, 134.4, 110.7]
          - [16, 31.7, 290, 242.9, 232, 180.8, 124.1, 102.3]
          - [17, 27.6, 327, 225.1, 262, 168.1, 114.8, 94.8]
          - [18, 24.1, 367, 208.9, 294, 156.6, 106.4, 88.0]
          - [19, 21.2, 409, 194.1, 327, 146.0, 98.7, 81.8]
          - [20, 18.6, 453, 180.5, 363, 136.3, 91.7, 76.1]
  - name: S66V
    maker: Prolyte
    description: Box, known by its load table
    source: Prolyte table of 2015-03-18, a copy to compare with your sheet
    reference: >-
      Prolyte loading table of 2015-03-18, as copied in athomashenn-blip/The-Base and
      RenaissanceApe/AVX-beta
    certainty: >-
      Second-hand: no file of the maker's own was compared. Two public copies agree in every load;
      the sags are from one of them alone. Compare it with the maker's sheet for your own truss.
    weight: 17.0 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box}
    stiffness: {iy: 15688 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      weight: From the total weights in the table.
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span m, udl kg/m, sag mm, centre kg, sag mm, thirds kg, quarters kg, fifths kg]
        rows:
          - [6, 1012.0, 16, 2286.7, 13, 1441.1, 1145.5, 952.8]
          - [7, 865.3, 22, 2065.1, 18, 1321.4, 1064.9, 893.9]
          - [8, 680.5, 29, 1880.3, 23, 1218.8, 993.7, 824.3]
          - [9, 534.5, 37, 1723.4, 29, 1129.6, 930.3, 752.0]
          - [10, 430.0, 45, 1588.4, 36, 1051.3, 873.3, 690.2]
          - [11, 352.7, 55, 1470.8, 44, 981.9, 821.7, 636.9]
          - [12, 294.0, 65, 1367.1, 52, 919.8, 770.2, 590.2]
          - [13, 248.2, 76, 1275.0, 61, 863.9, 712.2, 548.9]
          - [14, 211.9, 89, 1192.4, 71, 813.2, 661.0, 512.1]
          - [15, 182.6, 102, 1117.8, 81, 767.0, 615.5, 479.1]
          - [16, 158.7, 116, 1050.0, 93, 724.5, 574.6, 449.2]
          - [17, 138.8, 131, 988.0, 104, 685.4, 537.7, 421.9]
          - [18, 122.1, 146, 931.0, 117, 649.1, 504.1, 396.9]
          - [19, 108.1, 163, 878.3, 131, 615.3, 473.3, 374.0]
          - [20, 96.0, 181, 829.3, 145, 583.7, 445.0, 352.7]
          - [21, 85.7, 199, 783.7, 159, 554.1, 418.8, 332.9]
          - [22, 76.7, 219, 741.0, 175, 526.2, 394.5, 314.5]
          - [23, 68.9, 239, 700.8, 191, 499.9, 371.9, 297.2]
          - [24, 62.0, 260, 663.0, 208, 474.9, 350.6, 280.9]
