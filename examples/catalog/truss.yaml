# A made-up truss with resistances, as a structural report gives them.
# Do not hang anything from these figures.
format: 1
trusses:
  - name: Example box 300
    source: Example report 001
    weight: 6.5 kg/m
    basis: limit-state
    strength:
      type: lattice
      chords: 4
      chords_per_side: 2
      depth: 250 mm          # between the axes of the chords
      width: 250 mm
      chord: 40 kN           # one chord
      shear: 16 kN           # the whole truss
      coupler: {chord: 40 kN}
    stiffness: {iy: 2000 cm4}
    nodes: {pitch: 500 mm, first: 70 mm}
    span_sag_limit: L/100
    conditions:
      - Static loads only, with no wind.
    tables:                  # a few printed cells let rigcheck catch a mistyped figure above
      - cells:
          - {pattern: udl, span: 4 m, load: 527 kg/m, sag: 13 mm}
          - {pattern: udl, span: 8 m, load: 160 kg/m, sag: 64 mm}
          - {pattern: centre, span: 4 m, load: 1321 kg, sag: 13 mm}
          - {pattern: centre, span: 8 m, load: 643 kg, sag: 51 mm}
