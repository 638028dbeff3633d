# A goalpost with a banner, outdoors. In a storm the banner comes down, and the frame stays.
# The gear, its weights and ratings, and the site's wind speeds are made up, as an example.
show: Finish line
site: outdoor
wind: 15 m/s              # the highest gust in use
storm: 28 m/s             # the highest gust with the `strike` loads down
push: 0.5 kN

trusses:
  - name: SL
    product: F34
    pieces: [2, 2]
    rake: 90
    supports:             # friction 0.6 is for a rubber mat
      - {name: B1, at: 0, type: base, size: [2, 2], weight: 90, ballast: 350, friction: 0.6,
         moment_limit: 12 kNm}
  - name: SR
    product: F34
    pieces: [2, 2]
    start: [6, 0, 0]
    rake: 90
    supports:
      - {name: B2, at: 0, type: base, size: [2, 2], weight: 90, ballast: 350, friction: 0.6,
         moment_limit: 12 kNm}
  - name: Header
    product: F34
    pieces: [3, 3]
    start: [0, 0, 4]
    loads:                # panel is the banner's height
      - {name: Banner, from: 0.5, to: 5.5, weight: 1 kg/m, panel: 1, side: below, strike: true}
      - {name: Speaker, at: [1, 5], weight: 12, area: 0.15}

joints:
  - {name: C1, connects: {SL: end, Header: start}, weight: 10, moment_limit: 12 kNm}
  - {name: C2, connects: {SR: end, Header: end}, weight: 10, moment_limit: 12 kNm}
