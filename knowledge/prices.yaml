# Unit rates in place, in R$. Copy this file with `calculista example prices`, edit it, and pass
# it with --prices. A rate that your file leaves out, blank or zero keeps the value given here.
# "[e]" marks an estimate, and the output lists each one that it uses.
format: 1
name: SINAPI São Paulo (SD)
date: 09/2026
prices:
  # R$/m³ by fck, pumped and placed. C25 is composition 103675. The others add the difference
  # between their ready-mix input and C25's.
  concrete: {20: "635.68 [e]", 25: 652.22, 30: "668.75 [e]", 35: "685.29 [e]", 40: "701.83 [e]", 45: "728.17 [e]", 50: "770.15 [e]"}
  # R$/kg by bar in mm, cut, bent and fixed. Columns take the beams' rates, and meshes the slabs'.
  slab_steel: {5: 13.79, 6.3: 12.22, 8: 10.97, 10: 9.48, 12.5: 7.78, 16: 7.56, 20: 8.65}
  beam_steel: {5: 14.58, 6.3: 12.97, 8: 11.64, 10: 10.10, 12.5: 8.33, 16: 7.92, 20: 8.86, 25: 8.71}
  # R$/m², erected and struck, with props: plywood with four uses, and for waffles hired moulds
  # on decking with eight uses.
  formwork: {slab: 57.18, beam: 167.93, column: 101.51, waffle: 84.48}
  # R$/(t·km) by lorry, for the first 30 km and beyond them.
  haulage: {near: 2.05, far: 0.78}
  # R$/m³ of plank, besides its concrete and strands. SINAPI prices neither, so estimates stand in
  # until you give yours, as they do for strands in R$/kg:
  # plank: {making: 1400, erection: 80}
  # strand: {CP190_12.7: 12.50}
