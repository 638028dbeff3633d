# Two lighting trusses. The gear and its weights are made up, as an example.
show: Autumn tour
venue: Town hall
dynamic_factor: 1.2
trusses:
  - name: LX1
    product: F34
    pieces: [3, 3, 2]
    supports:
      - {name: H1, at: 0.5, wll: 500, weight: 32, point_limit: 750}
      - {name: H2, at: 7.5, wll: 500, weight: 32, point_limit: 750}
    loads:
      - {name: Spot, at: [1.5, 2.5, 5.5, 6.5], weight: 32}
      - {name: Speaker, at: 4, weight: 120, seat: node}
      - {name: Cable, from: 0, to: 8, weight: 3 kg/m}
  - name: LX2
    product: F33
    pieces: [3, 3]
    supports:
      - {name: H3, at: 0.25, wll: 250, weight: 22, point_limit: 500}
      - {name: H4, at: 5.75, wll: 250, weight: 22, point_limit: 500}
    loads:
      - {name: Wash, at: [0.8, 1.9, 4.1, 5.2], weight: 18}
      - {name: Backdrop, from: 0.25, to: 5.75, weight: 33 kg}
