show: Raked KV4
trusses:
  - name: LX1
    product: KV4-290
    pieces: [3, 3]
    supports: [{name: H1, at: 0, wll: 2000, weight: 60}, {name: H2, at: 6, wll: 2000, weight: 60}]
    loads: [{name: Spot, at: 1, weight: 30, seat: node}]
    rake: 20
