# An 8 x 5 m box over people, with a hoist at each corner.
# The gear, its weights and its ratings are made up, as an example.
show: Club box
over_people: true
dynamic_factor: 1.2
level_tolerance: 10 mm
trusses:
  - name: DS
    product: F34
    pieces: [3, 2, 3]
    start: [0, 0, 7]
    supports:
      - {name: H1, at: 0, class: D8+, wll: 500, weight: 30}
      - {name: H2, at: 8, class: D8+, wll: 500, weight: 30}
    loads:
      - {name: Spot, at: [1.3, 2.4, 4, 5.6, 6.7], weight: 34}
  - name: US
    product: F34
    pieces: [3, 2, 3]
    start: [0, 5, 7]
    supports:
      - {name: H3, at: 0, class: D8+, wll: 500, weight: 30}
      - {name: H4, at: 8, class: D8+, wll: 500, weight: 30}
    loads:
      - {name: Wash, at: [2, 4, 6], weight: 21}
      - {name: Backdrop, from: 0, to: 8, weight: 6 kg/m}
  - name: SR
    product: F34
    pieces: [3, 2]
    start: [0, 0, 7]
    heading: 90
    loads:
      - {name: Strobe, at: [1.5, 3.5], weight: 12}
  - name: SL
    product: F34
    pieces: [3, 2]
    start: [8, 0, 7]
    heading: 90
    loads:
      - {name: Strobe, at: [1.5, 3.5], weight: 12}
joints:
  - {name: C1, connects: {DS: 0, SR: 0}, weight: 10, moment_limit: 6 kNm}
  - {name: C2, connects: {DS: 8, SL: 0}, weight: 10, moment_limit: 6 kNm}
  - {name: C3, connects: {US: 0, SR: 5}, weight: 10, moment_limit: 6 kNm}
  - {name: C4, connects: {US: 8, SL: 5}, weight: 10, moment_limit: 6 kNm}
