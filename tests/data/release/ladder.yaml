# A ladder truss. Unbraced, its top chord would buckle sideways under this load.
# The gear and its weights are made up, as an example.
show: Studio bar
trusses:
  - name: Bar
    product: F42
    pieces: [4, 4]
    bracing: 1.5
    supports:
      - {name: R1, at: 0, type: rope, wll: 250}
      - {name: R2, at: 8, type: rope, wll: 250}
    loads:
      - {name: Fresnel, at: [1, 2, 3, 5, 6, 7], weight: 22}
      - {name: Cable, from: 0, to: 8, weight: 2 kg/m}
