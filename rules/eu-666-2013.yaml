format: 1
title: "Sound power of vacuum cleaners (Regulation (EU) No 666/2013)"
source: Commission Regulation (EU) No 666/2013, Annex I and Annex III
version: the limits as adopted, and the amended verification annex, which compares tests with the declared value
notes: The level is measured on carpet. Verification allows no tolerance.

inputs:
  cleaner:
    title: the type; mains means an ordinary dry vacuum cleaner
    choices:
      mains: [Netzbetrieb, secteur]
      hybrid: [Hybridstaubsauger, hybride]
      wet: [Nasssauger, aspirateur à eau]
      wet_and_dry: [Nass- und Trockensauger, eau et poussière]
      battery: [Akkusauger, Akku, sur batterie]
      robot: [Saugroboter, aspirateur robot]
      industrial: [Industriesauger, industriel]
      central: [Zentralstaubsauger, centralisé]
      outdoor: [Außenbereich, extérieur]
      floor_polisher: [Bohnermaschine, cireuse]
    aliases: [vacuum cleaner type, Staubsaugerart, type d'aspirateur]

values:
  covered:
    source: Article 1
    cases:
      - {when: given(cleaner), value: 'cleaner in ["mains", "hybrid"]'}
      - {value: true, assumption: a cleaner of no stated type is one that the regulation covers}

requirements:
  - id: limit
    title: Sound power level
    source: Annex I
    valid_from: 2017-09-01
    unverified: one copy of the regulation lists an end date of 2026-07-23; check that it is still in force
    exempt: [{when: not covered, because: the regulation does not cover this type of cleaner}]
    require: L_WAd <= 80

  - id: verification
    title: Market surveillance's tests confirm the declared level
    source: Annex III
    valid_from: 2017-09-01
    unverified: one copy of the regulation lists an end date of 2026-07-23; check that it is still in force
    exempt: [{when: not covered, because: the regulation does not cover this type of cleaner}]
    verify:
      procedure: two_stage
      quantity: L_WAd
      tolerance: 0
      further_units: 3
      paperwork: L_WAd <= 80 and (not given(L_WA) or L_WAd >= round(L_WA))

examples:
  - {given: {cleaner: mains, L_WAd: 80}, expect: {limit: pass}}
  - {given: {L_WAd: 81}, expect: {limit: fail}}
  - {given: {cleaner: robot, L_WAd: 60}, expect: {limit: not_applicable}}
  - {on: 2017-08-31, given: {cleaner: mains, L_WAd: 85}, expect: {limit: not_applicable}}
  - {given: {L_WAd: {value: 78, tests: [78]}}, expect: {verification: pass}}
  - {given: {L_WAd: {value: 78, tests: [78.1]}}, expect: {verification: {reason: more_tests_needed}}}
  - {given: {L_WAd: {value: 78, tests: [78.1, 77.5, 78, 78.5]}}, expect: {verification: pass}}
  - {given: {L_WAd: {value: 78, tests: [78.1, 78, 78, 78.3]}}, expect: {verification: fail}}
