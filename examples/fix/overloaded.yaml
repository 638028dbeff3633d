# This plan fails: a coupler is in the middle of the span, where the bending is greatest.
# The gear and its weights are made up, as an example.
show: Overloaded coupler
dynamic_factor: 1.2
trusses:
  - name: LX1
    product: F34
    pieces: [3, 2, 2, 3]    # as it comes off the truck
    supports:
      - {name: H1, at: 0, wll: 1000, weight: 45, point_limit: 1000}
      - {name: H2, at: 10, wll: 1000, weight: 45, point_limit: 1000}
    loads:
      - {name: Spot, at: [1.5, 2.5, 7.5, 8.5], weight: 34}
      - {name: Screen, at: 4.8, weight: 280, seat: node}
      - {name: Cable, from: 0, to: 10, weight: 3 kg/m}
