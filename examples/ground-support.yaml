# Ground support indoors: an 8 x 6 m grid that rides on sleeve blocks up four towers.
# The gear, its weights and its ratings are made up, as an example.
show: Ground support
site: indoor
push: 0.5 kN

trusses:
  - name: T1
    product: F34
    pieces: [3, 3]
    start: [0, 0, 0]
    rake: 90
    supports:
      - {name: B1, at: 0, type: base, size: [1.5, 1.5], weight: 80, ballast: 100, moment_limit: 12 kNm}
  - name: T2
    product: F34
    pieces: [3, 3]
    start: [8, 0, 0]
    rake: 90
    supports:
      - {name: B2, at: 0, type: base, size: [1.5, 1.5], weight: 80, ballast: 100, moment_limit: 12 kNm}
  - name: T3
    product: F34
    pieces: [3, 3]
    start: [8, 6, 0]
    rake: 90
    supports:
      - {name: B3, at: 0, type: base, size: [1.5, 1.5], weight: 80, ballast: 100, moment_limit: 12 kNm}
  - name: T4
    product: F34
    pieces: [3, 3]
    start: [0, 6, 0]
    rake: 90
    supports:
      - {name: B4, at: 0, type: base, size: [1.5, 1.5], weight: 80, ballast: 100, moment_limit: 12 kNm}
  - name: DS
    product: F34
    pieces: [3, 2, 3]
    start: [0, 0, 5]
    loads:
      - {name: Spot, at: [1.5, 3.5, 4.5, 6.5], weight: 25, area: 0.25}
  - name: US
    product: F34
    pieces: [3, 2, 3]
    start: [0, 6, 5]
    loads:
      - {name: Wash, at: [1, 2.5, 4, 5.5, 7], weight: 18, area: 0.2}
  - name: SR
    product: F34
    pieces: [3, 3]
    start: [0, 0, 5]
    heading: 90
  - name: SL
    product: F34
    pieces: [3, 3]
    start: [8, 0, 5]
    heading: 90

joints:                   # each sleeve block holds two sides of the grid, 5 m up its tower
  - {name: S1, type: sleeve, connects: {T1: 5, DS: start, SR: start}, weight: 25,
     moment_limit: 12 kNm}
  - {name: S2, type: sleeve, connects: {T2: 5, DS: end, SL: start}, weight: 25,
     moment_limit: 12 kNm}
  - {name: S3, type: sleeve, connects: {T3: 5, US: end, SL: end}, weight: 25,
     moment_limit: 12 kNm}
  - {name: S4, type: sleeve, connects: {T4: 5, US: start, SR: end}, weight: 25,
     moment_limit: 12 kNm}
