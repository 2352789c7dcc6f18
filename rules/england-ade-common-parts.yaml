format: 1
title: Absorption in the common parts of flats, method A (England, Approved Document E)
source: Approved Document E, section 7, for requirement E3
version: 2003 edition with its amendments, known second-hand
notes: >
  Each row is one space with one absorber. For a stairwell, reference_area is that of the treads, the intermediate
  landings, the landings above the ground floor and the top floor's ceiling; otherwise it is the floor area.
decision: simple

inputs:
  space:
    choices:
      entrance_hall: [Eingangshalle, hall d'entrée]
      corridor: [hallway, Flur, Korridor, couloir]
      stairwell: [stairs, Treppenhaus, cage d'escalier]
  reference_area:
    unit: m²
    above: 0
    aliases: [floor area, Bodenfläche, Bezugsfläche, surface au sol]
  absorber_area:
    unit: m²
    min: 0
    aliases: [Absorberfläche, surface d'absorbant]

requirements:
  - id: halls
    title: Class C or better over at least the floor area
    source: E3, method A
    unverified: &direct that the class is compared as it stands, without a guard band
    when: space != "stairwell"
    require: absorption_class >= "C" and absorber_area >= reference_area
  - id: stairs
    title: Class D over the whole reference area, or class C or better over half of it
    source: E3, method A
    unverified: *direct
    when: space == "stairwell"
    require: >
      (absorption_class >= "D" and absorber_area >= reference_area)
      or (absorption_class >= "C" and absorber_area >= reference_area / 2)

examples:
  - {given: {space: corridor, reference_area: 20, absorber_area: 20, alpha_w: 0.60}, expect: {halls: pass, stairs: not_applicable}}
  - {given: {space: corridor, reference_area: 20, absorber_area: 19.9, alpha_w: 0.95}, expect: {halls: fail}}
  - {given: {space: entrance_hall, reference_area: 20, absorber_area: 40, alpha_w: 0.55}, expect: {halls: fail}}
  - {given: {space: corridor, reference_area: 20, absorber_area: 20, absorption_class: C}, expect: {halls: pass}}
  - {given: {space: corridor, reference_area: 20, absorber_area: 20, absorption_class: D}, expect: {halls: fail}}
  - {given: {space: stairwell, reference_area: 30, absorber_area: 30, alpha_w: 0.30}, expect: {stairs: pass}}
  - {given: {space: stairwell, reference_area: 30, absorber_area: 30, alpha_w: 0.25}, expect: {stairs: fail}}
  - {given: {space: stairwell, reference_area: 30, absorber_area: 15, alpha_w: 0.60}, expect: {stairs: pass}}
  - {given: {space: stairwell, reference_area: 30, absorber_area: 15, alpha_w: 0.55}, expect: {stairs: fail}}
  - {given: {space: stairwell, reference_area: 30, absorber_area: 14.9, alpha_w: 0.60}, expect: {stairs: fail}}
