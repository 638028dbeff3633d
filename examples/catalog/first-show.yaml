# The plan of docs/first-show.md. Its gear is made up: name your own, or add it as that page shows.
show: Spring concert
venue: Town hall
dynamic_factor: 1.2
trusses:
  - name: LX1
    product: Example 290
    pieces: [3, 3, 2]
    supports:
      - {name: H1, at: 0, item: Example hoist 500, class: D8+, chain: 10, point_limit: 750}
      - {name: H2, at: 8, item: Example hoist 500, class: D8+, chain: 10, point_limit: 750}
    loads:
      - {item: Example spot, at: [1.5, 4, 6.5]}
      - {item: Example wash, at: [1, 2.5, 5.5, 7]}
      - {name: Cable, from: 0, to: 8, weight: 3 kg/m}
