# A user's own entries, all made up. Some have names that later releases ship.
format: 1
hoists:
  - {name: Example hoist 500, source: Example data sheet, wll: {D8: 1000 kg, D8+: 500 kg}, weight: 32 kg, chain_weight: 1.1 kg/m}
hardware:
  - {name: Example sling, source: Example data sheet, weight: 1.2 kg, wll: 1000 kg}
fixtures:
  - {name: Example spot, aliases: [Spot 1200], source: Example data sheet, weight: 36 kg}
  - {name: Example wash, source: Example data sheet, weight: 21 kg}
trusses:
  - name: Prolyte H30V
    maker: Prolyte
    aliases: [X30V]
    source: Made-up figures under a real name
    weight: 7 kg/m
    basis: limit-state
    strength: {type: lattice, chords: 4, chords_per_side: 2, depth: 0.24 m, width: 0.24 m, chord: 30 kN, shear: 14 kN, coupler: {chord: 30 kN}}
    stiffness: {iy: 1700 cm4}
    nodes: {pitch: 0.5 m, first: 0.1 m, chord: 30 kN, chord_moment: 0.6 kNm}
