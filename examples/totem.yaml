# A totem indoors: one upright on a base plate, with a moving light on top.
# The gear, its weights and its ratings are made up, as an example.
show: Foyer totem
site: indoor
push: 0.5 kN              # someone leans on it; 0 where nobody can reach it

trusses:
  - name: Totem
    product: F34
    pieces: [2, 1]
    rake: 90
    supports:             # size is between the lines that it would tip about
      - {name: B1, at: 0, type: base, size: [1, 1], weight: 75, ballast: 60, moment_limit: 4 kNm}
    loads:
      - {name: Spot, at: end, weight: 30, area: 0.25, seat: node}
