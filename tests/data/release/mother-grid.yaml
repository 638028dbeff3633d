# Two mother trusses on bridles, with two lighting trusses hung below them. One of those moves.
# The gear, its weights and its ratings are made up, as an example.
show: Arena support act
over_people: true
dynamic_factor: 1.2
trusses:
  - name: Mother SR
    product: F44P
    pieces: [3, 3, 3]
    start: [0, 0, 11]
    heading: 90
    supports:
      - name: M1
        at: 0.5
        class: D8+
        wll: 1000
        weight: 55
        bridle: {anchors: [[-2, 0.5, 16], [3, 0.5, 16]], apex_height: 13, wll: 2000}
      - name: M2
        at: 8.5
        class: D8+
        wll: 1000
        weight: 55
        bridle: {anchors: [[-2, 7, 16], [3, 7, 16], [0, 11, 16]], apex_height: 13, wll: 2000}
  - name: Mother SL
    product: F44P
    pieces: [3, 3, 3]
    start: [8, 0, 11]
    heading: 90
    supports:
      - {name: M3, at: 0.5, class: D8+, wll: 1000, weight: 55, point_limit: 1000}
      - {name: M4, at: 8.5, class: D8+, wll: 1000, weight: 55, point_limit: 1000}
  - name: LX1
    product: F34
    pieces: [3, 3, 3]
    start: [-0.5, 2, 8]
    supports:
      - {name: D1, at: 0.5, type: rope, wll: 1000, hung_from: {Mother SR: 2}, seat: node}
      - {name: D2, at: 8.5, type: rope, wll: 1000, hung_from: {Mother SL: 2}, seat: node}
    loads:
      - {name: Spot, at: [1.5, 2.5, 4, 5, 6.5, 7.5], weight: 34}
      - {name: Cable, from: 0.5, to: 8.5, weight: 3 kg/m}
  - name: LX2
    product: F34
    pieces: [3, 3, 3]
    start: [-0.5, 7, 7]
    moves: true
    supports:
      - {name: V1, at: 0.5, class: C1, wll: 500, weight: 48, hung_from: {Mother SR: 7}, seat: node}
      - {name: V2, at: 8.5, class: C1, wll: 500, weight: 48, hung_from: {Mother SL: 7}, seat: node}
    loads:
      - {name: Wash, at: [1.5, 3.5, 5.5, 7.5], weight: 21}
      - {name: Cable, from: 0.5, to: 8.5, weight: 3 kg/m}
