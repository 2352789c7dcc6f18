format: 1
title: "Energy label noise class of refrigerators (Regulation (EU) 2019/2016)"
source: Commission Delegated Regulation (EU) 2019/2016, Annex II and Annex IX
version: as adopted, applying from 1 March 2021
notes: The class is read from the declared level, rounded to a whole decibel.

inputs:
  noise_class:
    title: the class on the label
    choices: [A, B, C, D]
    aliases: [claimed class, noise emission class, airborne acoustical noise emission class, Geräuschklasse,
      Geräuschemissionsklasse, Luftschallemissionsklasse, classe de bruit,
      classe d'émission de bruit acoustique dans l'air]

values:
  level: {unit: dB, value: round(L_WAd)}
  correct_class:
    source: Annex II
    cases:
      - {when: level < 30, value: '"A"'}
      - {when: level < 36, value: '"B"'}
      - {when: level < 42, value: '"C"'}
      - {value: '"D"'}
  class_is_no_better:
    cases:
      - {when: noise_class == "A", value: correct_class == "A"}
      - {when: noise_class == "B", value: 'correct_class in ["A", "B"]'}
      - {when: noise_class == "C", value: correct_class != "D"}
      - {value: true}

requirements:
  - id: class
    title: The claimed class is the one that the declared level gives
    source: Annex II
    valid_from: 2021-03-01
    require: noise_class == correct_class

  - id: verification
    title: Market surveillance's tests confirm the declared level
    source: Annex IX
    valid_from: 2021-03-01
    verify:
      procedure: two_stage
      quantity: L_WAd
      tolerance: 2
      further_units: 3
      paperwork: class_is_no_better and (not given(L_WA) or L_WAd >= round(L_WA))

examples:
  - {given: {L_WAd: 29.4, noise_class: A}, expect: {class: pass}}
  - {given: {L_WAd: 29.5, noise_class: A}, expect: {class: fail}}
  - {given: {L_WAd: 30, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 35.4, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 35.5, noise_class: B}, expect: {class: fail}}
  - {given: {L_WAd: 36, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 41.4, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 41.5, noise_class: C}, expect: {class: fail}}
  - {given: {L_WAd: 42, noise_class: D}, expect: {class: pass}}
  - {given: {L_WAd: 30}, expect: {class: {reason: missing_value}}}
  - {given: {noise_class: A, L_WAd: {value: 30, tests: [28]}}, expect: {verification: fail}}
  - {given: {noise_class: B, L_WAd: {value: 30, tests: [32]}}, expect: {verification: pass}}
  - {given: {noise_class: B, L_WAd: {value: 30, tests: [32.1]}}, expect: {verification: {reason: more_tests_needed}}}
  - {given: {noise_class: B, L_WAd: {value: 30, tests: [32.1, 31.5, 32, 32.5]}}, expect: {verification: pass}}
  - {given: {noise_class: B, L_WAd: {value: 30, tests: [32.1, 32, 32, 32.3]}}, expect: {verification: fail}}

exports:
  - title: EPREL, refrigerating appliances
    recognised_by: [eprelRegistrationNumber, supplierOrTrademark, modelIdentifier]
    only_if: {productGroup: [refrigeratingappliances2019]}
    map:
      noise: L_WAd
      noiseClass: noise_class
    unverified: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export
