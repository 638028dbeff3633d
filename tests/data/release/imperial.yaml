# Bare numbers are feet and pounds, and so is the output.
# The gear and its weights are made up, as an example.
show: Corporate keynote
units: imperial
code: ansi
dynamic_factor: 1.2
trusses:
  - name: Downstage
    product: F44P
    pieces: [3 m, 3 m, 3 m]
    supports:
      - {name: SL, at: 1'6", wll: 1100, weight: 70, point_limit: 1500}
      - {name: SR, at: 28, wll: 1100, weight: 70, point_limit: 1500}
    loads:
      - {name: Profile, at: [4, 8, 12, 17.5, 21.5, 25.5], weight: 75}
      - {name: Projector, at: centre, weight: 180 lb, seat: node}
      - {name: Cable, from: 1'6", to: 28, weight: 2 lb/ft}
