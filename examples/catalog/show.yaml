# A plan on made-up catalog entries. Name your own, or add these as docs/catalog.md shows.
show: Own gear
trusses:
  - name: LX1
    product: Example 290
    length: 8
    supports:
      - {name: H1, at: 0, item: Example hoist 500, class: D8+, chain: 10}
      - {name: H2, at: 8, item: Example hoist 500, class: D8+, chain: 10}
    loads:
      - {item: Example spot, at: [2, 4, 6]}
      - {item: Example wash, at: [1, 3, 5, 7]}
