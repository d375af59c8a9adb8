# A project of format 1, with every section. Later releases must open it as it is: never edit it.
format: 1
name: Edifício São João
practice: practice.yaml
prices: prices.yaml
state:
answers:
  building.use: residential
  building.height: 12             # m, até o último piso
  building.storeys: 4
  storey.height: 2.9
  site.environment: urban
  concrete.fck: C30
  fire.waiver: false
  slab.finishes: 1.25
  floor.large_tiles: true
  concrete.aggregate: unknown
slabs:
  L1:
    x: [0, 4]
    y: [0, 5]
    use: bedroom
    edges: {left: simple, right: {support: fixed}}
  L2: {x: [4, 7.5], y: [0, 5], thickness: 0.13 m, live_load: 2.5}
  Balcão:
    outline: [[7.5, 0], [8.7, 0], [8.7, 5], [7.5, 5]]
    use: balcony
beams:
  V1: {from: [0, 0], to: [7.5, 0], load: 1.5}
  V2: {from: [0, 5], to: [7.5, 5], width: 19, depth: 65}
  V3: {from: [0, 0], to: [0, 5]}
  V4: {from: [4, 0], to: [4, 5], rests_on: [V1, V2]}
  V5: {from: [7.5, 0], to: [7.5, 5]}
columns:
  P1: {at: [0, 0]}
  P2: {at: [7.5, 0]}
  P3: {at: [0, 5]}
  P4: {at: [7.5, 5], hx: 30, hy: 40}
walls:
  W1: {from: [0, 2.5], to: [4, 2.5], load: 4.5}
  W2: {from: [0, 0], to: [0, 5], masonry: clay_14, height: 2.4}
openings:
  A1: {x: [1, 1.5], y: [3.5, 4]}
point_loads:
  F1: {at: [5.5, 2], live_load: 3, size: 30}
