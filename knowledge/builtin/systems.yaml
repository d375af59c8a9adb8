# Which floor systems may serve a slab, and which is taken when none is stated.
facts:
  slab.system:
    label: {pt: sistema de laje, en: floor system}
    choices: {solid: {pt: maciça, en: solid}, waffle: {pt: nervurada, en: waffle}, hollow_core: {pt: alveolar, en: hollow-core}}
  slab.allows_*:
    type: boolean
    label: {pt: admite laje, en: may be}
    each: {solid: {pt: maciça, en: solid}, waffle: {pt: nervurada, en: a waffle}, hollow_core: {pt: alveolar, en: hollow-core}}
  slab.solid_span: {unit: m, range: [0, 50], label: {pt: vão até o qual se prefere laje maciça, en: span up to which a solid slab is preferred}}
  slab.detailed: {type: boolean, computed: true, label: {pt: "tem espessura, modelo ou barras declarados", en: "states a thickness, a model or bars"}}
  slab.depth_limit: {unit: cm, range: [4, 400], computed: true, label: {pt: altura disponível para a laje, en: depth that the slab may have}}
  floor.max_depth:
    unit: cm
    range: [10, 400]
    default: 200
    source: {pt: nenhum limite foi dado, en: no limit was given}
    label: {pt: altura máxima da estrutura do piso, en: greatest depth of the floor's structure}
    question: {pt: "Que altura a estrutura do piso pode ter?", en: "How deep may the floor's structure be?"}
    help:
      pt: Do topo da laje ao fundo das vigas. Painéis alveolares ficam sobre as vigas, e suas alturas se somam.
      en: From the top of the slab to the soffit of the beams. Hollow-core planks sit on the beams, and their depths add up.
  floor.depth: {unit: cm, computed: true, label: {pt: altura da estrutura do piso, en: depth of the floor's structure}}
  beam.plank_depth: {unit: cm, range: [0, 100], computed: true, label: {pt: altura dos painéis sobre a viga, en: depth of the planks on the beam}}
  beam.depth_room: {unit: cm, range: [10, 300], computed: true, label: {pt: altura disponível para a viga, en: depth that the beam may have}}
  site.crane:
    type: boolean
    default: true
    cautious: false
    source: &unsaid {pt: nada foi dito em contrário, en: nothing was said against it}
    label: {pt: um guindaste alcança o pavimento, en: a crane reaches the floor}
    question: {pt: "Um guindaste ou uma grua alcança o pavimento?", en: "Can a crane reach the floor?"}
    help: {pt: Um painel alveolar pesa de duas a cinco toneladas., en: A hollow-core plank weighs two to five tonnes.}
  site.precaster:
    type: boolean
    default: true
    cautious: false
    source: *unsaid
    label: {pt: há fábrica de painéis ao alcance, en: a precaster is within reach}
    question: {pt: "Há fábrica de lajes alveolares ao alcance da obra?", en: "Is a maker of hollow-core planks within reach?"}
    help: {pt: "Os painéis vêm de caminhão; a distância, site.haul, entra no custo.", en: "Planks come by lorry, and the distance, site.haul, counts in the cost."}
  site.haul:
    unit: km
    range: [0, 2000]
    default: 50
    source: {pt: valor usual, en: usual value}
    label: {pt: distância da fábrica de painéis, en: distance from the precaster}
    question: {pt: "A que distância fica a fábrica de painéis?", en: "How far away is the precaster?"}

tables:
  price_range:  # either way, in per cent, for the rates that are marked as estimates
    label: {pt: incerteza dos preços estimados, en: uncertainty of estimated prices}
    source: {pt: estimativa, en: an estimate}
    unit: "%"
    rows: {concrete: 5, strand: 50, plank: 50, other: 20}

rules:
  # A system is allowed unless a rule rules it out. The site comes last, so that it is asked
  # about only when nothing else has settled the matter.
  - id: system.allowed
    priority: -1
    then: {slab.allows_solid: true, slab.allows_waffle: true, slab.allows_hollow_core: true}
    because: {pt: Nada exclui este sistema., en: Nothing rules this system out.}
    source: &practice {pt: prática corrente, en: common practice}
    tests:
      - {expect: {slab.allows_waffle: true}}
  - id: system.too_long_for_solid
    when: {slab.span: "> 12"}
    then: {slab.allows_solid: false}
    because: {pt: Acima de 12 m uma laje maciça mal sustenta o próprio peso., en: Past 12 m a solid slab barely carries its own weight.}
    source: *practice
    tests:
      - {given: {slab.span: 12.1}, expect: {slab.allows_solid: false}}
      - {given: {slab.span: 12}, fires: false}
  - id: system.shape
    priority: 8
    if: slab.cantilever or slab.irregular or slab.supported_edges == 3 or floor.open_outline
    then: {slab.allows_waffle: false}
    because: {pt: "Nervuras pedem retângulos sem aberturas, sobre dois ou quatro apoios.", en: "Ribs need rectangles with no openings, on two or four supports."}
    source: &scope {pt: escopo do programa, en: the program's scope}
    tests:
      - {given: {slab.cantilever: true}, expect: {slab.allows_waffle: false}}
      - {given: {slab.cantilever: false, slab.irregular: false, slab.supported_edges: 4, floor.open_outline: false}, fires: false}
  - id: system.plank_shape
    priority: 8
    if: slab.irregular or not (slab.held_x or slab.held_y) or floor.open_outline or slab.use == 'balcony' or slab.drop > 0
    then: {slab.allows_hollow_core: false}
    because: {pt: "Painéis pedem retângulos nivelados, sem aberturas nem guarda-corpos, apoiados nas duas pontas.", en: "Planks need level rectangles with no openings or guards, held at both ends."}
    source: *scope
    tests:
      - {given: {slab.held_x: false, slab.held_y: false}, expect: {slab.allows_hollow_core: false}}
      - {given: {slab.irregular: false, slab.held_x: true, floor.open_outline: false, slab.use: office, slab.drop: 0}, fires: false}
  - id: system.plank_back_span
    priority: 8
    when: {slab.beside_cantilever: true}
    then: {slab.allows_hollow_core: false}
    because: {pt: Painéis não seguram um balanço ao seu lado., en: Planks do not hold a cantilever beside them.}
    source: *practice
    tests:
      - {given: {slab.beside_cantilever: true}, expect: {slab.allows_hollow_core: false}}
      - {given: {slab.beside_cantilever: false}, fires: false}
  - id: system.waffle_span
    priority: 7
    if: slab.span < 4 or slab.span > 16
    then: {slab.allows_waffle: false}
    because: {pt: Lajes nervuradas servem a vãos de 4 a 16 m., en: Waffles serve spans of 4 to 16 m.}
    source: *practice
    tests:
      - {given: {slab.span: 3.9}, expect: {slab.allows_waffle: false}}
      - {given: {slab.span: 4}, fires: false}
  - id: system.plank_span
    priority: 7
    if: slab.span < 3 or slab.span > 18
    then: {slab.allows_hollow_core: false}
    because: {pt: Painéis alveolares servem a vãos de 3 a 18 m., en: Hollow-core planks serve spans of 3 to 18 m.}
    source: *practice
    tests:
      - {given: {slab.span: 18.5}, expect: {slab.allows_hollow_core: false}}
      - {given: {slab.span: 3}, fires: false}
  - id: system.heavy_load
    priority: 6
    if: slab.live_load > 15 or slab.point_count > 0
    then: &neither {slab.allows_waffle: false, slab.allows_hollow_core: false}
    because: {pt: Cargas concentradas ou acima de 15 kN/m² pedem mais que almas finas e uma capa., en: "Point loads, or loads above 15 kN/m², need more than thin webs and a flange."}
    source: *practice
    tests:
      - {given: {slab.live_load: 16}, expect: *neither}
      - {given: {slab.live_load: 15, slab.point_count: 0}, fires: false}
  - id: system.long_fire
    priority: 5
    when: {fire.rating: "> 120"}
    then: *neither
    because: {pt: Nervuras e painéis usuais não resistem a mais de 120 min de incêndio., en: The usual ribs and planks do not last past 120 min of fire.}
    source: NBR 15200:2024
    tests:
      - {given: {fire.rating: 180}, expect: *neither}
      - {given: {fire.rating: 120}, fires: false}
  - id: system.harsh_exposure
    priority: 4
    when: {exposure.class: IV}
    then: *neither
    because: {pt: Almas finas não comportam o cobrimento da classe IV., en: Thin webs have no room for the cover of class IV.}
    source: *practice
    tests:
      - {given: {exposure.class: IV}, expect: *neither}
      - {given: {exposure.class: III}, fires: false}
  - id: system.flexible_supports
    priority: 3
    if: floor.slenderness > floor.rigid_slenderness or floor.beam_rank >= 2
    then: {slab.allows_waffle: false}
    because:
      pt: As vigas são flexíveis demais para apoios rígidos, e o modelo do pavimento inteiro só trata lajes maciças.
      en: The beams are too flexible to be rigid supports, and the model of the whole floor takes only solid slabs.
    source: *scope
    tests:
      - {given: {floor.slenderness: 17, floor.rigid_slenderness: 16}, expect: {slab.allows_waffle: false}}
      - {given: {floor.slenderness: 16, floor.rigid_slenderness: 16, floor.beam_rank: 1}, fires: false}
  - id: system.waffle_depth
    priority: 2
    when: {slab.depth_limit: "< max(23, 100 * slab.span / 35)"}
    then: {slab.allows_waffle: false}
    because: {pt: Uma laje nervurada pede ao menos 23 cm e 1/35 do vão., en: A waffle needs at least 23 cm and 1/35 of its span.}
    source: *practice
    tests:
      - {given: {slab.depth_limit: 22, slab.span: 6}, expect: {slab.allows_waffle: false}}
      - {given: {slab.depth_limit: 23, slab.span: 8}, fires: false}
  - id: system.plank_depth
    priority: 2
    if: slab.depth_limit < max(20, 100 * slab.span / 50 + 5) or (floor.has_beams and floor.max_depth < 45)
    then: {slab.allows_hollow_core: false}
    because: {pt: "Painel e capa pedem ao menos 20 cm e 1/50 do vão, e ficam em cima das vigas.", en: "Plank and topping need at least 20 cm and 1/50 of the span, and sit on top of the beams."}
    source: *practice
    tests:
      - {given: {slab.depth_limit: 40, slab.span: 6, floor.has_beams: true, floor.max_depth: 40}, expect: {slab.allows_hollow_core: false}}
      - {given: {slab.depth_limit: 20, slab.span: 6, floor.has_beams: false}, fires: false}
  - id: system.no_precaster
    priority: 1
    when: {site.precaster: false}
    then: {slab.allows_hollow_core: false}
    because: {pt: Não há fábrica de painéis ao alcance., en: No precaster is within reach.}
    source: *practice
    tests:
      - {given: {site.precaster: false}, expect: {slab.allows_hollow_core: false}}
  - id: system.no_crane
    when: {site.crane: false}
    then: {slab.allows_hollow_core: false}
    because: {pt: Sem guindaste não se montam os painéis., en: Planks cannot be erected without a crane.}
    source: *practice
    tests:
      - {given: {site.crane: false}, expect: {slab.allows_hollow_core: false}}
      - {given: {site.crane: true}, fires: false}

  - id: system.two_way_span
    then: {slab.solid_span: 10}
    because: {pt: "Até 10 m, o concreto que as nervuras poupam não paga as fôrmas nem a capa que o incêndio pede.", en: "Up to 10 m, the concrete that ribs save does not pay for the moulds, nor for the flange that fire needs."}
    source: *practice
    tests:
      - {expect: {slab.solid_span: 10}}
  - id: system.one_way_span
    priority: 1
    if: slab.aspect > 2 or slab.supported_edges == 2
    then: {slab.solid_span: 7}
    because: {pt: "Em uma só direção, acima de 7 m a laje maciça custa mais que painéis.", en: "One way, past 7 m a solid slab costs more than planks."}
    source: *practice
    tests:
      - {given: {slab.aspect: 2.1}, expect: {slab.solid_span: 7}}
      - {given: {slab.aspect: 2, slab.supported_edges: 4}, fires: false}
  - id: system.as_detailed
    priority: 5
    when: {slab.detailed: true}
    then: {slab.system: solid}
    because: {pt: O projeto dá medidas ou modelos de laje maciça e nenhum outro sistema., en: "The project gives a solid slab's sizes or models, and no other system."}
    source: {pt: planta, en: the plan}
    tests:
      - {given: {slab.detailed: true}, expect: {slab.system: solid}}
  - id: system.short_span
    priority: 4
    when: {slab.span: "<= slab.solid_span", slab.allows_solid: true}
    then: {slab.system: solid}
    because: {pt: Em vãos usuais a laje maciça é a mais simples e costuma ser a mais barata., en: On usual spans a solid slab is the simplest and tends to be the cheapest.}
    source: *practice
    tests:
      - {given: {slab.span: 8, slab.solid_span: 8, slab.allows_solid: true}, expect: {slab.system: solid}}
      - {given: {slab.span: 8.1, slab.solid_span: 8}, fires: false}
  - id: system.long_one_way
    priority: 3
    if: (slab.aspect > 2 or slab.supported_edges == 2) and slab.allows_hollow_core
    then: {slab.system: hollow_core}
    because: {pt: Um vão longo em uma só direção é o caso dos painéis protendidos., en: A long one-way span is what prestressed planks are for.}
    source: *practice
    tests:
      - {given: {slab.aspect: 2.5, slab.allows_hollow_core: true}, expect: {slab.system: hollow_core}}
      - {given: {slab.aspect: 1, slab.supported_edges: 4}, fires: false}
  - id: system.long_two_way
    priority: 2
    when: {slab.allows_waffle: true}
    then: {slab.system: waffle}
    because: {pt: "Em vãos longos, nervuras dão a altura que a flecha pede com menos concreto.", en: "On long spans, ribs give the depth that deflection needs with less concrete."}
    source: *practice
    tests:
      - {given: {slab.allows_waffle: true}, expect: {slab.system: waffle}}
  - id: system.only_planks
    priority: 1
    when: {slab.allows_solid: false, slab.allows_hollow_core: true}
    then: {slab.system: hollow_core}
    because: {pt: É o único sistema que resta., en: It is the only system left.}
    source: *practice
    tests:
      - {given: {slab.allows_solid: false, slab.allows_hollow_core: true}, expect: {slab.system: hollow_core}}
  - id: system.solid
    then: {slab.system: solid}
    because: {pt: "Excluídos os outros sistemas, resta a laje maciça.", en: "With the other systems ruled out, a solid slab remains."}
    source: *practice
    tests:
      - {expect: {slab.system: solid}}

  - id: depth.beams
    priority: 1
    if: stated(floor.max_depth)
    then: {beam.max_depth: "min(300, floor.max_depth)"}
    because: &limit {pt: O projeto limita a altura da estrutura do piso., en: The project limits the depth of the floor's structure.}
    source: {pt: planta, en: the plan}
    tests:
      - {given: {floor.max_depth: 50}, stated: floor.max_depth, expect: {beam.max_depth: 50}}
      - {fires: false}
  - id: depth.under_planks
    priority: 1
    if: stated(floor.max_depth)
    then: {beam.depth_room: "max(10, min(beam.max_depth, floor.max_depth - beam.plank_depth))"}
    because: *limit
    source: {pt: planta, en: the plan}
    tests:
      - {given: {floor.max_depth: 80, beam.max_depth: 80, beam.plank_depth: 25}, stated: floor.max_depth, expect: {beam.depth_room: 55}}
  - id: depth.free
    then: {beam.depth_room: beam.max_depth}
    because: {pt: Só a maior altura a escolher limita a viga., en: Only the greatest depth to choose limits the beam.}
    source: *practice
    tests:
      - {given: {beam.max_depth: 120}, expect: {beam.depth_room: 120}}

checks:
  - id: floor_depth
    resize: false
    if: stated(floor.max_depth)
    label: &depth {pt: altura da estrutura do piso, en: depth of the floor's structure}
    demand: beam.depth + beam.plank_depth
    capacity: floor.max_depth
    source: &project {pt: limite do projeto, en: the project's limit}
    remedy: &shorter {pt: Reduza os vãos ou aumente floor.max_depth., en: Shorten the spans or raise floor.max_depth.}
  - {id: floor_depth, resize: false, if: stated(floor.max_depth), label: *depth, demand: slab.thickness, capacity: floor.max_depth, source: *project, remedy: *shorter}
