"""The plan that `rigcheck init` writes."""

from rigcheck.common.units import UnitSystem

_METRIC = """\
# A rigcheck plan. The rig and its weights are an example: put in your own.
show: My show
units: metric           # bare numbers are m and kg; any figure may carry its unit
dynamic_factor: 1.2     # for hoists starting and stopping; remove it for a static check
# over_people: true     # then give each hoist its `class`: D8, D8+ or C1

trusses:
  - name: LX1
    product: F34        # `rigcheck catalog list` shows the products
    pieces: [3, 3, 2]   # in order from the start, which fixes the couplers
    supports:           # `at` is measured from the start of the truss
      - {name: H1, at: 0.5, wll: 500, weight: 32}    # weight: the hoist with its chain
      - {name: H2, at: 7.5, wll: 500, weight: 32}
    loads:
      - {name: Spot, at: [1.5, 2.5, 5.5, 6.5], weight: 25}    # the weight of each
      - {name: Speaker, at: centre, weight: 40}               # not sure? write `unknown`
      - {name: Cable, from: 0, to: 8, weight: 3 kg/m}

# schedule: fixtures.csv    # adds each row of a CSV or XLSX file as a load
"""

_IMPERIAL = """\
# A rigcheck plan. The rig and its weights are an example: put in your own.
show: My show
units: imperial         # bare numbers are ft and lb; any figure may carry its unit
dynamic_factor: 1.2     # for hoists starting and stopping; remove it for a static check
# over_people: true     # then give each hoist its `class`: D8, D8+ or C1

trusses:
  - name: LX1
    product: F34                # `rigcheck catalog list` shows the products
    pieces: [3 m, 3 m, 2 m]     # in order from the start, which fixes the couplers
    supports:                   # `at` is measured from the start of the truss
      - {name: H1, at: 1'6", wll: 1000, weight: 70}    # weight: the hoist with its chain
      - {name: H2, at: 24'9", wll: 1000, weight: 70}
    loads:
      - {name: Spot, at: [5, 8, 18, 21], weight: 55}    # the weight of each
      - {name: Speaker, at: centre, weight: 90}         # not sure? write `unknown`
      - {name: Cable, from: start, to: end, weight: 2 lb/ft}

# schedule: fixtures.csv    # adds each row of a CSV or XLSX file as a load
"""

STARTERS: dict[UnitSystem, str] = {"metric": _METRIC, "imperial": _IMPERIAL}
