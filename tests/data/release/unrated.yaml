show: House hoists
trusses:
  - name: LX1
    product: F34
    pieces: [3, 3]
    supports: [{name: H1, at: 0}, {name: H2, at: 6}]
    loads: [{name: Spot, at: 1, weight: 30, seat: node}]
