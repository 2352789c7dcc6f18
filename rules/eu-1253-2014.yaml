format: 1
title: "Sound power of ventilation units (Regulation (EU) No 1253/2014)"
source: Commission Regulation (EU) No 1253/2014, Annex II and Annex VI
version: the limits as adopted, and the amended verification annex, which compares tests with the declared value
notes: Only residential units that are non-ducted, or have one duct connection on either air side, have a limit.

inputs:
  use:
    choices:
      residential: [RVU, Wohnraumlüftung, WLA, résidentiel, UVR]
      non_residential: [NRVU, Nichtwohnraumlüftung, NWLA, non résidentiel, UVNR]
    aliases: [Verwendung, usage]
  ducting:
    choices:
      non_ducted: [ohne Kanalanschluss, sans gaine, non gainé]
      one_duct_connection: [ein Kanalanschluss, un seul raccordement]
      ducted: [beidseitiger Kanalanschluss, gainé des deux côtés]
    aliases: [duct connection, Kanalanschluss, raccordement aux gaines]
  units_per_year:
    title: how many are built a year; needed only if the first test fails
    above: 0
    aliases: [Stückzahl pro Jahr, unités par an]

values:
  has_limit: use == "residential" and ducting != "ducted"
  limit:
    unit: dB
    source: Annex II
    cases:
      - {value: 45, valid_from: 2016-01-01, valid_until: 2017-12-31}
      - {value: 40, valid_from: 2018-01-01}
  tolerance:
    unit: dB
    source: Annex VI
    cases:
      - {when: use == "residential", value: 2}
      - {value: 5}
  series_production:
    source: Annex VI
    cases:
      - {when: given(units_per_year), value: units_per_year >= 5}
      - {value: true, assumption: a model is built five times a year or more unless units_per_year says otherwise}

requirements:
  - id: limit
    title: Sound power level
    source: Annex II
    valid_from: 2016-01-01
    exempt: [{when: not has_limit, because: the regulation sets no sound power limit for ducted or non-residential units}]
    require: L_WAd <= limit

  - id: verification
    title: Market surveillance's tests confirm the declared level
    source: Annex VI
    valid_from: 2016-01-01
    verify:
      procedure: two_stage
      quantity: L_WAd
      tolerance: tolerance
      further_units: 3
      retest_when: series_production
      paperwork: (not has_limit or L_WAd <= limit) and (not given(L_WA) or L_WAd >= round(L_WA))

examples:
  - {on: 2015-12-31, given: {use: residential, ducting: non_ducted, L_WAd: 50}, expect: {limit: not_applicable}}
  - {on: 2017-12-31, given: {use: residential, ducting: non_ducted, L_WAd: 45}, expect: {limit: {verdict: pass, upper: 45}}}
  - {on: 2018-01-01, given: {use: residential, ducting: one_duct_connection, L_WAd: 41}, expect: {limit: {verdict: fail, upper: 40}}}
  - {given: {use: residential, ducting: ducted, L_WAd: 55}, expect: {limit: not_applicable}}
  - {given: {use: non_residential, L_WAd: {value: 60, tests: [65]}}, expect: {limit: not_applicable, verification: pass}}
  - {given: {use: non_residential, units_per_year: 4, L_WAd: {value: 60, tests: [65.1]}}, expect: {verification: fail}}
  - {given: {use: non_residential, units_per_year: 5, L_WAd: {value: 60, tests: [65.1]}}, expect: {verification: indeterminate}}
  - {given: {use: residential, ducting: non_ducted, L_WAd: {value: 40, tests: [42]}}, expect: {verification: pass}}
  - {given: {use: residential, ducting: non_ducted, L_WAd: {value: 40, tests: [42.1]}}, expect: {verification: {reason: more_tests_needed}}}
  - {given: {use: residential, ducting: non_ducted, L_WAd: {value: 40, tests: [42.1, 41.5, 42, 42.5]}}, expect: {verification: pass}}
  - {given: {use: residential, ducting: non_ducted, L_WAd: {value: 40, tests: [42.1, 42, 42, 42.3]}}, expect: {verification: fail}}

exports:
  - title: EPREL, residential ventilation units
    recognised_by: [eprelRegistrationNumber, supplierOrTrademark, modelIdentifier]
    only_if: {productGroup: [residentialventilationunits]}
    map:
      soundPowerLevel: L_WAd
    unverified: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export; give use and
      ducting, since ductedUnit does not tell a unit with one duct connection, which has a limit
