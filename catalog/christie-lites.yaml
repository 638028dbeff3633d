format: 1
trusses:
  - name: 12in Type A
    maker: Christie Lites
    description: Box, known by its load table
    source: Christie Lites 12 in table, undated, a copy to compare with your sheet
    reference: >-
      Christie Lites 12 in load table, undated, from a re-hosted sheet and ssfalkster/truss-grid-
      analyzer
    certainty: >-
      Second-hand: no file of the maker's own was compared. It is from a re-hosted sheet. A second
      copy agrees in the spread and centre loads. Its sags disagree with each other. Compare it with
      the maker's sheet for your own truss.
    weight: 9.21 kg/m
    basis: allowable-load
    strength: {type: load-table, shape: box}
    stiffness: {iy: 1100 cm4}
    conditions:
      - The maker's own conditions apply, such as hanging loads at nodes.
    derived:
      strength: The envelope of the shear and moment that the printed cells prove.
      strength.shape: From the maker's name for it.
      stiffness.iy: The lowest that the printed deflections imply.
    tables:
      - columns: [span ft, udl lb/ft, sag in, centre lb, sag in, thirds lb, sag in, quarters lb, sag in]
        rows:
          - [8, 420, 0.12, 845, 0.04, 500, 0.02, 360, 0.07]
          - [16, 105, 0.49, 845, 0.32, 500, 0.1, 360, 0.47]
          - [24, 47, 0.6, 560, 0.56, 420, 0.54, 240, 0.59]
          - [32, 25, 0.72, 420, 0.7, 300, 0.7, 180, 0.67]
          - [40, 12, 0.8, 250, 0.9, 150, 0.86, 100, 0.85]
