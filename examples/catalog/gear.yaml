# Made-up gear that shows the keys. Do not hang anything from these figures.
format: 1
hoists:
  - name: Example hoist 500
    source: Example data sheet
    wll: {D8: 1000 kg, D8+: 500 kg}
    weight: 32 kg            # the body, without chain
    chain_weight: 1.1 kg/m
hardware:
  - name: Example sling
    source: Example data sheet
    weight: 1.2 kg
    wll: 1000 kg
fixtures:
  - name: Example spot
    aliases: [Spot 1200]
    source: Example data sheet
    weight: 36 kg
  - name: Example scenic sign
    source: Not yet weighed
    weight: unknown
