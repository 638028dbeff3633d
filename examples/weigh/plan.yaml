# A truss on three hoists, for `rigcheck weigh`. The gear is made up.
show: Example with load cells
dynamic_factor: 1
trusses:
  - name: LX1
    product: F34
    pieces: [3, 3, 3, 3]
    supports:
      - {name: H1, at: 0.5, wll: 500}
      - {name: H2, at: 6.07, wll: 500}
      - {name: H3, at: 11.5, wll: 500}
    loads:
      - {name: Lights and cable, from: 0, to: 12, weight: 35 kg/m}
