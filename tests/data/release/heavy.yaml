show: Long heavy pieces
trusses:
  - name: LX1
    product: BBT-800x800
    pieces: [6, 6]
    supports: [{name: H1, at: 0, wll: 2000, weight: 60}, {name: H2, at: 12, wll: 2000, weight: 60}]
    loads: [{name: Spot, at: 1, weight: 30, seat: node}]
