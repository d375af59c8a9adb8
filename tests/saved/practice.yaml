# A practice of format 1, with every section. Later releases must open it as it is: never edit it.
format: 1
name: Escritório Araújo
facts:
  floor.large_tiles:
    type: boolean
    label: {pt: peças grandes, en: large tiles}
    question: {pt: "O piso terá peças grandes?", en: "Will the floor have large tiles?"}
    help: Peças com mais de 60 cm.
    default: false
    cautious: true
  client.standard:
    choices: {plain: {pt: econômico, en: plain}, fine: {pt: alto padrão, en: fine}}
    default: fine
  slab.screed:
    type: number
    unit: cm
    range: [0, 12.5]
    default: 3.5
tables:
  least_thickness:
    label: espessura por padrão e vão
    axes: [exact, up]
    unit: cm
    source: Manual do escritório
    rows:
      plain: {4.5: 9, other: 10}
      fine: {3.5: 10, 4.5: 11, other: 0.12 m}
defaults:
  slab.bars: [6.3, 8, 10]
  beam.min_width: 19
disable: [contact.much_shorter]
rules:
  - id: araujo.thickness
    when: {slab.use: "!= roof"}
    if: slab.screed < 10 and client.standard in ['plain', 'fine']
    then: {slab.min_thickness: "table('least_thickness', client.standard, slab.short_span)"}
    because: {pt: Os eletrodutos têm de caber., en: The conduits must fit.}
    source: Manual do escritório
    tests:
      - given: {slab.use: bedroom, slab.screed: 3, client.standard: fine, slab.short_span: 4}
        expect: {slab.min_thickness: 11}
      - {given: {slab.use: roof}, fires: false}
  - id: araujo.tiles
    priority: 2
    assumed: true
    when: {floor.large_tiles: true, slab.short_span: ">= 3.5"}
    then: {slab.sag_ratio: 400}
    because: Peças grandes trincam.
    tests:
      - {given: {slab.short_span: 4}, stated: [slab.short_span], asks: floor.large_tiles}
checks:
  - id: araujo_deflection
    label: {pt: flecha de até 25 mm, en: deflection within 25 mm}
    when: {slab.system: solid}
    if: slab.short_span > 2
    demand: slab.deflection
    capacity: 2.5 cm
    unit: mm
    remedy: Aumente a espessura.
    resize: false
notices:
  - id: araujo.screed
    level: warning
    when: {slab.screed: "> 3"}
    if: slab.short_span > 3.75
    text: {pt: Confira o contrapiso., en: Check the screed.}
    show: slab.screed
prices:
  formwork: {column: 111.25}
