# Loads from a fixture schedule. The fixtures and their weights are examples.
show: Example with a schedule
dynamic_factor: 1.2

schedule: schedule.csv
ignore: [Floor]           # in the schedule, but on no truss
fixtures:                 # for rows that give no weight
  Example Blinder: 8.5
allowances:
  clamp: 1                # for each fixture
  cable: 2 kg/m

trusses:
  - name: LX1
    product: F34
    pieces: [3, 3, 2]
    supports:
      - {name: H1, at: 0.5, wll: 500, weight: 32}
      - {name: H2, at: 7.5, wll: 500, weight: 32}
  - name: LX2
    product: F34
    pieces: [3, 3]
    start: [1, 4, 0]
    supports:
      - {name: H3, at: 0.5, wll: 500, weight: 32}
      - {name: H4, at: 5.5, wll: 500, weight: 32}
