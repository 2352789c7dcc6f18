format: 1
title: "Sound power of air conditioners (Regulation (EU) No 206/2012)"
source: Commission Regulation (EU) No 206/2012, Annex I and Annex III
version: the limits as adopted, and the amended verification annex, which compares tests with the declared value
notes: Declared levels are compared as they stand. A split unit needs both levels, unless placement says otherwise.

inputs:
  appliance:
    choices:
      air_conditioner: [split, multi-split, Raumklimagerät, Splitgerät, climatiseur split, other]  # EPREL says OTHER
      single_duct: [Einkanal, Einkanal-Raumklimagerät, simple conduit]
      double_duct: [Zweikanal, Zweikanal-Raumklimagerät, double conduit]
    aliases: [appliance type, Geräteart, type d'appareil]
  rated_capacity:
    title: rated capacity
    unit: kW
    above: 0
    max: 400
    aliases: [Prated, rated cooling capacity, Nennkühlleistung, Nennkälteleistung, puissance frigorifique nominale]
  L_WAd_indoor:
    title: declared sound power level indoors
    quantity: L_WAd
    aliases: [indoor sound power level, sound power level indoors, indoor sound power,
      declared indoor sound power level, Schallleistungspegel innen, Schalleistungspegel innen,
      Schallleistungspegel Innengerät, Schallleistungspegel Inneneinheit, Schallleistungspegel in Innenräumen,
      Schallleistung innen, niveau de puissance acoustique intérieur, niveau de puissance acoustique à l'intérieur,
      niveau de puissance acoustique unité intérieure, puissance acoustique intérieure]
  L_WAd_outdoor:
    title: declared sound power level outdoors
    quantity: L_WAd
    aliases: [outdoor sound power level, sound power level outdoors, outdoor sound power,
      declared outdoor sound power level, Schallleistungspegel außen, Schalleistungspegel außen,
      Schallleistungspegel Außengerät, Schallleistungspegel Außeneinheit, Schallleistungspegel im Freien,
      Schallleistung außen, niveau de puissance acoustique extérieur, niveau de puissance acoustique à l'extérieur,
      niveau de puissance acoustique unité extérieure, puissance acoustique extérieure]
  L_WA_indoor:
    title: the maker's own measurement, if on file
    quantity: L_WA
    aliases: [measured indoor sound power level, gemessener Schallleistungspegel innen, LWA innen,
      niveau de puissance acoustique intérieur mesuré, LWA intérieur]
  L_WA_outdoor:
    title: the maker's own measurement, if on file
    quantity: L_WA
    aliases: [measured outdoor sound power level, gemessener Schallleistungspegel außen, LWA außen,
      niveau de puissance acoustique extérieur mesuré, LWA extérieur]
  K_WA_indoor: {title: "the maker's uncertainty K indoors, if on file", quantity: K_WA}
  K_WA_outdoor: {title: "the maker's uncertainty K outdoors, if on file", quantity: K_WA}
  placement:
    title: which units the model has
    choices:
      indoor: [indoors, innen, intérieur]
      outdoor: [outdoors, außen, extérieur]
      both: [beide, les deux]

values:
  ducted: appliance != "air_conditioner"
  has_indoor_unit: given(L_WAd_indoor) or given(L_WA_indoor) or not given(placement) or placement != "outdoor"
  has_outdoor_unit: not ducted and (given(L_WAd_outdoor) or given(L_WA_outdoor) or not given(placement) or placement != "indoor")
  indoor_limit:
    unit: dB
    source: Annex I
    cases:
      - {when: ducted, value: 65}
      - {when: rated_capacity <= 6, value: 60}
      - {when: rated_capacity <= 12, value: 65}
  outdoor_limit:
    unit: dB
    source: Annex I
    cases:
      - {when: rated_capacity <= 6, value: 65}
      - {when: rated_capacity <= 12, value: 70}

requirements:
  - id: indoor
    title: Sound power level indoors
    source: Annex I
    valid_from: 2013-01-01
    exempt: [{when: rated_capacity > 12, because: the regulation covers air conditioners up to 12 kW}]
    when: has_indoor_unit
    require: L_WAd_indoor <= indoor_limit

  - id: outdoor
    title: Sound power level outdoors
    source: Annex I
    valid_from: 2013-01-01
    exempt: [{when: rated_capacity > 12, because: the regulation covers air conditioners up to 12 kW}]
    when: has_outdoor_unit
    require: L_WAd_outdoor <= outdoor_limit

  - id: indoor-verification
    title: Market surveillance's tests confirm the declared level
    source: Annex III
    valid_from: 2013-01-01
    exempt: [{when: rated_capacity > 12, because: the regulation covers air conditioners up to 12 kW}]
    when: has_indoor_unit
    verify:
      procedure: two_stage
      quantity: L_WAd_indoor
      tolerance: 2
      further_units: 3
      paperwork: L_WAd_indoor <= indoor_limit and (not given(L_WA_indoor) or L_WAd_indoor >= round(L_WA_indoor))

  - id: outdoor-verification
    title: Market surveillance's tests confirm the declared level
    source: Annex III
    valid_from: 2013-01-01
    exempt: [{when: rated_capacity > 12, because: the regulation covers air conditioners up to 12 kW}]
    when: has_outdoor_unit
    verify:
      procedure: two_stage
      quantity: L_WAd_outdoor
      tolerance: 2
      further_units: 3
      paperwork: L_WAd_outdoor <= outdoor_limit and (not given(L_WA_outdoor) or L_WAd_outdoor >= round(L_WA_outdoor))

examples:
  - given: {appliance: split, rated_capacity: 6, L_WAd_indoor: 60, L_WAd_outdoor: 66}
    expect: {indoor: {verdict: pass, upper: 60}, outdoor: {verdict: fail, upper: 65}}
  - given: {appliance: split, rated_capacity: 6.1, L_WAd_indoor: 65, L_WAd_outdoor: 70}
    expect: {indoor: {verdict: pass, upper: 65}, outdoor: {verdict: pass, upper: 70}}
  - {given: {appliance: split, rated_capacity: 12, L_WAd_indoor: 66}, expect: {indoor: fail, outdoor: {reason: missing_value}}}
  - {given: {appliance: split, rated_capacity: 12.1, L_WAd_indoor: 50}, expect: {indoor: not_applicable}}
  - {given: {appliance: single duct, rated_capacity: 3, L_WAd_indoor: 65}, expect: {indoor: {verdict: pass, upper: 65}, outdoor: not_applicable}}
  - {on: 2012-12-31, given: {appliance: double_duct, rated_capacity: 3, L_WAd_indoor: 70}, expect: {indoor: not_applicable}}
  - {given: {appliance: split, rated_capacity: 3, L_WAd_indoor: {value: 55, tests: [57]}}, expect: {indoor-verification: pass}}
  - {given: {appliance: split, rated_capacity: 3, L_WAd_indoor: {value: 55, tests: [57.1]}}, expect: {indoor-verification: {reason: more_tests_needed}}}
  - {given: {appliance: split, rated_capacity: 3, L_WAd_indoor: {value: 55, tests: [57.1, 56.5, 57, 57.5]}}, expect: {indoor-verification: pass}}
  - {given: {appliance: split, rated_capacity: 3, L_WAd_indoor: {value: 55, tests: [57.1, 57, 57, 57.3]}}, expect: {indoor-verification: fail}}

exports:
  - title: EPREL, air conditioners
    recognised_by: [eprelRegistrationNumber, supplierOrTrademark, modelIdentifier]
    only_if: {productGroup: [airconditioners]}
    map:
      ductedType: appliance
      coolingDesignLoad: rated_capacity
      coolingCharacteristics.ratedCapacity: rated_capacity
      indoorSoundPowerCooling: L_WAd_indoor
      indoorSoundPowerHeating: L_WAd_indoor
      outdoorSoundPowerCooling: L_WAd_outdoor
      outdoorSoundPowerHeating: L_WAd_outdoor
    unverified: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export; the design cooling
      load stands for the rated capacity, which EPREL has only for single and double ducts
