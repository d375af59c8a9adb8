format: 1
name: Alveolaje 2.0
date: 2020
prices:
  concrete: {25: 307.42, 30: 317.77, 35: 329.15, 40: 341.57, 45: 384.01, 50: 455.43}
  # The thesis prices only concrete and strands, so the rest is made negligible.
  plank: {making: 0.000001, erection: 0.000001}
  haulage: {near: 0.000001, far: 0.000001}
