format: 1
title: Sound insulation of separating walls and floors (England, Approved Document E)
source: Approved Document E, section 0, for requirements E1 and E2
version: 2003 edition with its amendments, known second-hand
notes: Separating elements are tested in the field; internal ones are rated in the laboratory.
decision: simple

inputs:
  element:
    choices:
      wall: [separating wall, party wall, Trennwand, mur séparatif]
      floor: [separating floor, party floor, Trenndecke, plancher séparatif]
      stairs: [Treppe, escalier]
      internal_wall: [wohnungsinterne Wand, cloison intérieure]
      internal_floor: [wohnungsinterne Decke, plancher intérieur]
    aliases: [building element, Bauteilart]
  work:
    choices:
      new: [new build, purpose built, Neubau, neuf]
      change_of_use: [conversion, Umnutzung, Nutzungsänderung, changement d'usage]
    aliases: [Baumaßnahme, travaux]
  use:
    title: needed for new walls
    choices:
      dwelling: [flat, house, Wohnung, logement]
      room_for_residential_purposes: [Beherbergungsraum, chambre d'hébergement]
    aliases: [Nutzung, usage]
  has_door:
    title: an internal wall that contains a door
    type: flag
    aliases: [mit Tür, avec porte]

values:
  separates_floors:
    cases:
      - {when: element == "stairs", value: true, unverified: that separating stairs follow the rows for floors}
      - {value: element == "floor"}
  airborne_minimum:
    unit: dB
    source: Tables 0.1a and 0.1b
    cases:
      - {when: work == "change_of_use", value: 43}
      - {when: element == "wall" and use == "room_for_residential_purposes", value: 43}
      - {value: 45}
  impact_maximum:
    unit: dB
    source: Tables 0.1a and 0.1b
    cases:
      - {when: work == "new", value: 62}
      - {value: 64}

requirements:
  - id: airborne
    title: Airborne sound insulation of a separating element
    source: E1
    unverified: &direct that the limits already allow for measurement uncertainty, so no guard band applies
    when: element == "wall" or separates_floors
    require: D_nTw + C_tr >= airborne_minimum
  - id: impact
    title: Impact sound level of a separating floor
    source: E1
    unverified: *direct
    when: separates_floors
    require: L_nTw <= impact_maximum
  - id: internal
    title: Laboratory rating of an internal wall or floor
    source: E2
    unverified: *direct
    exempt:
      - {when: element == "internal_wall" and given(has_door) and has_door, because: a wall that contains a door is exempt}
    when: element in ["internal_wall", "internal_floor"]
    require: R_w >= 40

examples:
  - {given: {element: wall, work: new, use: dwelling, D_nTw: 50, C_tr: -5}, expect: {airborne: {verdict: pass, lower: 45}, impact: not_applicable}}
  - {given: {element: wall, work: new, use: dwelling, D_nTw: 50, C_tr: -6}, expect: {airborne: fail}}
  - {given: {element: wall, work: new, use: room_for_residential_purposes, D_nTw: 48, C_tr: -5}, expect: {airborne: {verdict: pass, lower: 43}}}
  - {given: {element: wall, work: change_of_use, D_nTw: 48, C_tr: -6}, expect: {airborne: {verdict: fail, lower: 43}}}
  - {given: {element: wall, work: new, use: dwelling, D_nTw: 60}, expect: {airborne: {reason: missing_value}}}
  - {given: {element: floor, work: new, D_nTw: 49, C_tr: -5, L_nTw: 62}, expect: {airborne: {verdict: fail, lower: 45}, impact: pass}}
  - {given: {element: floor, work: new, L_nTw: 63}, expect: {impact: fail}}
  - {given: {element: stairs, work: change_of_use, L_nTw: 64}, expect: {impact: {verdict: pass, upper: 64}}}
  - {given: {element: floor, work: change_of_use, L_nTw: 65}, expect: {impact: fail}}
  - {given: {element: internal_floor, R_w: 40}, expect: {internal: pass, airborne: not_applicable}}
  - {given: {element: internal_wall, R_w: 39}, expect: {internal: fail}}
  - {given: {element: internal_wall, has_door: yes, R_w: 30}, expect: {internal: not_applicable}}
