# Prices of format 1, with every item. Later releases must open them as they are: never edit them.
format: 1
name: Cotação de março
date: 03/2026
prices:
  concrete: {25: 655.5, C30: 1012.75}
  slab_steel: {6.3: 12.5, 8: 11.25}
  beam_steel: {10: 10.4, 12.5: "8.6 [e]"}
  strand: {CP190_12.7: 13.1}
  formwork: {slab: 61.2, beam: 170}
  plank: {making: 1450, erection: 85.5}
  haulage: {near: 2.15, far: 0.8}
