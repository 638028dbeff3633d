format: 1
rules:
  - name: Rigging rules
    description: The figures that belong to no product
    source: as given with each figure
    reference: >-
      No standard was read in full for these figures, and rigcheck certifies to none. Check them
      against the rules that bind you.
    over_people_wll_factor:
      value: 0.5
      source: DGUV Information 215-313, 1.4 and 2.1
    moving_load_factor:
      value: 1.2
      source: attributed to DGUV Information 215-313, second-hand
    bridle_included_angle:
      value: 120
      source: rigging textbooks, and a rope maker citing DGUV
    bridle_leg_angle:
      value: 60
      source: rigging textbooks, and a rope maker citing DGUV
    level_tolerance:
      value: 5 mm
      source: rigcheck's own default
    repeated_use_factor:
      value: 0.85
      source: the usual allowance for repeated use under BS and ANSI, not checked against their text
    overturning_self_weight_factor:
      value: 1.1
      source: after Global Truss report 17202
    overturning_payload_factor:
      value: 1.5
      source: Global Truss report 17202
    holding_factor:
      value: 0.9
      source: after Global Truss report 17202
    hoist_classes:
      - {name: D8, holds_alone: false, moves: false, source: trade press on igvw SQP2}
      - {name: D8+, holds_alone: true, moves: false, source: trade press on igvw SQP2}
      - {name: C1, holds_alone: true, moves: true, source: trade press on igvw SQP2}
    derived:
      overturning_self_weight_factor: >-
        With the holding factor, it gives the report's rule that a back span be over 1.1 times its arm.
      holding_factor: >-
        With the overturning factor, it gives the report's rule that a back span be over 1.1 times its arm.
