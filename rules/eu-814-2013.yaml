format: 1
title: "Sound power of heat pump water heaters (Regulation (EU) No 814/2013)"
source: Commission Regulation (EU) No 814/2013, Annex II and Annex V
version: the limits as adopted, and the amended verification annex, which compares tests with the declared value
notes: >
  Declared levels are compared as they stand. Give placement to say which units a model has; without it, the levels
  given decide, and that is reported as an assumption. Market surveillance's results go in L_WAd_indoor.tests and
  L_WAd_outdoor.tests, in the order tested.

inputs:
  rated_output:
    title: rated heat output
    unit: kW
    above: 0
    max: 400
    aliases: [rated heat output, Prated, rated heat output Prated, Wärmenennleistung, Nennwärmeleistung,
      puissance thermique nominale]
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
  has_indoor_unit:
    cases:
      - {when: given(L_WAd_indoor) or given(L_WA_indoor), value: true}
      - {when: given(placement), value: 'placement in ["indoor", "both"]'}
      - when: given(L_WAd_outdoor)
        value: false
        assumption: a model with no indoor level has no indoor unit
      - {value: true}
  has_outdoor_unit:
    cases:
      - {when: given(L_WAd_outdoor) or given(L_WA_outdoor), value: true}
      - {when: given(placement), value: 'placement in ["outdoor", "both"]'}
      - when: given(L_WAd_indoor)
        value: false
        assumption: a model with no outdoor level has no outdoor unit
      - {value: true}
  indoor_limit:
    unit: dB
    source: Annex II
    cases:
      - {when: rated_output <= 6, value: 60}
      - {when: rated_output <= 12, value: 65}
      - {when: rated_output <= 30, value: 70}
      - {when: rated_output <= 70, value: 80}
  outdoor_limit:
    unit: dB
    source: Annex II
    cases:
      - {when: rated_output <= 6, value: 65}
      - {when: rated_output <= 12, value: 70}
      - {when: rated_output <= 30, value: 78}
      - {when: rated_output <= 70, value: 88}

requirements:
  - id: indoor
    title: Sound power level indoors
    source: Annex II
    valid_from: 2015-09-26
    exempt: [{when: rated_output > 70, because: the regulation sets no sound power limit above 70 kW}]
    when: has_indoor_unit
    require: L_WAd_indoor <= indoor_limit

  - id: outdoor
    title: Sound power level outdoors
    source: Annex II
    valid_from: 2015-09-26
    exempt: [{when: rated_output > 70, because: the regulation sets no sound power limit above 70 kW}]
    when: has_outdoor_unit
    require: L_WAd_outdoor <= outdoor_limit

  - id: indoor-verification
    title: Market surveillance's tests confirm the declared level
    source: Annex V
    valid_from: 2015-09-26
    verify:
      procedure: two_stage
      quantity: L_WAd_indoor
      tolerance: 2
      further_units: 3
      paperwork: >
        (rated_output > 70 or L_WAd_indoor <= indoor_limit)
        and (not given(L_WA_indoor) or L_WAd_indoor >= round(L_WA_indoor))

  - id: outdoor-verification
    title: Market surveillance's tests confirm the declared level
    source: Annex V
    valid_from: 2015-09-26
    verify:
      procedure: two_stage
      quantity: L_WAd_outdoor
      tolerance: 2
      further_units: 3
      paperwork: >
        (rated_output > 70 or L_WAd_outdoor <= outdoor_limit)
        and (not given(L_WA_outdoor) or L_WAd_outdoor >= round(L_WA_outdoor))

examples:
  - given: {rated_output: 6, L_WAd_indoor: 60, L_WAd_outdoor: 65.1}
    expect: {indoor: {verdict: pass, upper: 60}, outdoor: {verdict: fail, upper: 65}}
  - given: {rated_output: 6.1, L_WAd_indoor: 65, L_WAd_outdoor: 70.1}
    expect: {indoor: {verdict: pass, upper: 65}, outdoor: {verdict: fail, upper: 70}}
  - given: {rated_output: 12, L_WAd_indoor: 65, L_WAd_outdoor: 70.1}
    expect: {indoor: {verdict: pass, upper: 65}, outdoor: {verdict: fail, upper: 70}}
  - given: {rated_output: 12.1, L_WAd_indoor: 70, L_WAd_outdoor: 78.1}
    expect: {indoor: {verdict: pass, upper: 70}, outdoor: {verdict: fail, upper: 78}}
  - given: {rated_output: 30, L_WAd_indoor: 70, L_WAd_outdoor: 78.1}
    expect: {indoor: {verdict: pass, upper: 70}, outdoor: {verdict: fail, upper: 78}}
  - given: {rated_output: 30.1, L_WAd_indoor: 80, L_WAd_outdoor: 88.1}
    expect: {indoor: {verdict: pass, upper: 80}, outdoor: {verdict: fail, upper: 88}}
  - given: {rated_output: 70, L_WAd_indoor: 80, L_WAd_outdoor: 88.1}
    expect: {indoor: {verdict: pass, upper: 80}, outdoor: {verdict: fail, upper: 88}}
  - {given: {rated_output: 70.1, L_WAd_outdoor: 95}, expect: {indoor: not_applicable, outdoor: not_applicable}}
  - {given: {rated_output: 8, L_WAd_outdoor: 60}, expect: {indoor: not_applicable, outdoor: pass, outdoor-verification: not_applicable}}
  - {given: {rated_output: 8, L_WAd_outdoor: 60, placement: both}, expect: {indoor: {reason: missing_value}}}
  - {given: {rated_output: 8, L_WAd_indoor: 0, L_WAd_outdoor: 60}, expect: {indoor: {reason: invalid_value}}}
  - {given: {rated_output: 8}, expect: {indoor: indeterminate, outdoor: indeterminate}}
  - {on: 2015-09-25, given: {rated_output: 8, L_WAd_outdoor: 99}, expect: {outdoor: not_applicable}}
  - {given: {rated_output: 6, L_WAd_outdoor: {value: 64, tests: [66]}}, expect: {outdoor-verification: pass}}
  - {given: {rated_output: 6, L_WAd_outdoor: {value: 64, tests: [66.1]}}, expect: {outdoor-verification: {reason: more_tests_needed}}}
  - {given: {rated_output: 6, L_WAd_outdoor: {value: 64, tests: [66.1, 65.5, 66, 66.5]}}, expect: {outdoor-verification: pass}}
  - {given: {rated_output: 6, L_WAd_outdoor: {value: 64, tests: [66.1, 66, 66, 66.3]}}, expect: {outdoor-verification: fail}}
  # The paperwork decides first.
  - {given: {rated_output: 6, L_WAd_outdoor: {value: 66, tests: [60]}}, expect: {outdoor-verification: fail}}
  - {given: {rated_output: 6, L_WA_indoor: 52, L_WAd_indoor: {value: 50, tests: [50]}}, expect: {indoor-verification: fail}}

exports:
  - title: EPREL, water heaters
    recognised_by: [eprelRegistrationNumber, supplierOrTrademark, modelIdentifier]
    only_if: {productGroup: [waterheaters]}
    map:
      noise: L_WAd_indoor
      outDoorNoise: L_WAd_outdoor
    unverified: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export; it has no rated
      heat output, so give rated_output, and heat pumps only
