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
    trial_hoist_weight:
      value: 40 kg
      source: rigcheck's own
    trial_hoist_weight_share:
      value: 0.12
      source: rigcheck's own
    unrated_joint_share:
      value: 0.05
      source: rigcheck's own
    longest_piece:
      value: 5 m
      source: rigcheck's own
    span_to_depth:
      value: 75
      source: rigcheck's own
    lean:
      value: 0.02
      source: the articles Statik in der Veranstaltungstechnik, 2015
    indoor_pressure:
      value: 0.125 kN/m2
      source: a trade-fair rule, after Expo Engineering report 2022-0282
    indoor_pressure_height:
      value: 4 m
      source: a trade-fair rule, after Expo Engineering report 2022-0282; the slope above it is rigcheck's own
    indoor_pressure_least:
      value: 0.0625 kN/m2
      source: a trade-fair rule, after Expo Engineering report 2022-0282
    air_density:
      value: 1.25 kg/m3
      source: the usual figure for air, which makes q = v^2 / 1600
    truss_area_factor:
      value: 1.2
      source: rigcheck's own
    load_drag:
      value: 1.3
      source: the articles Statik in der Veranstaltungstechnik, 2015
    panel_drag:
      value: 1.8
      source: a signboard, second-hand from the Windlast calculator
    push:
      value: 0.5 kN
      source: rigcheck's own
    push_height:
      value: 1 m
      source: rigcheck's own
    assumed_area_factor:
      value: 0.025
      source: rigcheck's own
    trial_area:
      value: 2 m2
      source: rigcheck's own
    trial_area_above:
      value: 30 kg
      source: rigcheck's own
    standing_self_weight_factor:
      value: 1.1
      source: EN 13814, second-hand from the Windlast calculator
    standing_self_weight_holding_factor:
      value: 1.0
      source: EN 13814, second-hand from the Windlast calculator
    standing_payload_factor:
      value: 1.3
      source: EN 13814, second-hand from the Windlast calculator
    standing_payload_holding_factor:
      value: 0.9
      source: rigcheck's own
    standing_lean_factor:
      value: 1.3
      source: EN 13814, second-hand from the Windlast calculator
    standing_wind_factor:
      value: 1.2
      source: EN 13814, second-hand from the Windlast calculator
    friction:
      value: 0.2
      source: steel on concrete or soil, second-hand from the Windlast calculator
    twist_radius_share:
      value: 0.38
      source: rigcheck's own
    unrated_base_payload:
      value: 50 kg
      source: rigcheck's own
    unrated_base_moment_share:
      value: 0.05
      source: rigcheck's own
    hoist_classes:
      - {name: D8, holds_alone: false, moves: false, source: trade press on igvw SQP2}
      - {name: D8+, holds_alone: true, moves: false, source: trade press on igvw SQP2}
      - {name: C1, holds_alone: true, moves: true, source: trade press on igvw SQP2}
    derived:
      overturning_self_weight_factor: >-
        With the holding factor, it gives the report's rule that a back span be over 1.1 times its arm.
      holding_factor: >-
        With the overturning factor, it gives the report's rule that a back span be over 1.1 times its arm.
