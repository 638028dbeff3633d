# A speaker on an arm, held down by a counterweight. Take that out, and the plan fails.
# The gear and its weights are made up, as an example.
show: Side fill
trusses:
  - name: Boom
    product: F34
    pieces: [3, 2, 2]
    supports:
      - {name: Back, at: 0.2, type: rope, wll: 500}
      - {name: Front, at: 5.2, type: rope, wll: 500}
    loads:
      - {name: Speaker, at: 6.9, weight: 150, seat: node}
    counterweights:
      - {name: Ballast, at: 0.2, weight: 80, seat: node}
