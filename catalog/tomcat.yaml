format: 1
trusses:
  - name: MD 20.5x20.5 Plated
    maker: Tomcat
    description: Box, known by its load table
    source: Tomcat table, undated, a copy to compare with your sheet
    reference: >-
      Tomcat load table, undated, as copied in ssfalkster/truss-grid-analyzer and
      jbrick2070/stageforge
    certainty: >-
      Second-hand: no file of the maker's own was compared. It is from one public copy. A second
      agrees in the 13 loads that it has. Compare it with the maker's sheet for your own truss.
    weight: 13.69 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      tables: >-
        The maker's table goes in steps, and the copy has the last foot of each. The first foot has
        the same centre load and the same spread load in all.
    tables:
      - columns: [span ft, udl lb/ft, centre lb]
        rows:
          - [10, 869, 6814]
          - [11, 786.8, 4507]
          - [15, 577, 4507]
          - [16, 417.5, 3343]
          - [20, 334, 3343]
          - [21, 251.1, 2636]
          - [25, 211, 2636]
          - [26, 166.1, 2158]
          - [30, 144, 2158]
          - [31, 116.2, 1810]
          - [35, 103, 1810]
          - [36, 85.5, 1544]
          - [40, 77, 1544]
          - [41, 64.7, 1332]
          - [45, 59, 1332]
          - [46, 50.0, 1159]
          - [50, 46, 1159]
          - [51, 39.9, 1013]
          - [55, 37, 1013]
          - [56, 32.1, 888]
          - [60, 30, 888]
          - [61, 25.5, 779]
          - [65, 24, 779]
          - [66, 20.1, 682]
          - [70, 19, 682]
