format: 1
title: "Sound power of heat pump water heaters (Regulation (EU) No 814/2013)"
source: Commission Regulation (EU) No 814/2013, Annex II and Annex V
version: consolidated text of 2017-01-09
notes: >-
  Only heat pumps have a limit. Declared levels are compared as they stand. Give placement to say which units a model
  has; without it, the levels given decide, and that is reported as an assumption. Market surveillance's results go in
  L_WAd_indoor.tests and L_WAd_outdoor.tests, in the order tested. Of the product information, only the sound power
  level is checked.
covers: [heat pump water heater, hot water heat pump]
uses: [shared/indoors-and-outdoors, shared/eu-verification]
added: [excluded_as, is_excluded]

scope:
  source: Articles 1 and 3
  valid_from: 2015-09-26
  exempt:
    - {when: is_excluded, because: the regulation excludes this kind of product, source: Article 1(2)}

inputs:
  rated_output:
    title: rated heat output
    symbol: P_rated
    unit: kW
    above: 0
    max: 400
    aliases: [rated heat output, Prated, rated heat output Prated, Wärmenennleistung, Nennwärmeleistung,
      puissance thermique nominale]
  excluded_as:
    title: ground of exclusion
    meaning: Leave it blank for a product that the regulation covers.
    aliases: [ground of exclusion, Ausschlussgrund, motif d'exclusion]
    choices:
      none: {title: none, aliases: ["no", not excluded, nein, keine, keiner, non, aucun, aucune]}
      biomass: {title: designed for biomass fuels}
      solid_fuel: {title: uses solid fuel}
      industrial_plant: {title: falls under Directive 2010/75/EU}
      combination_heater: {title: combination heater}
      below_smallest_load_profile: {title: below the smallest load profile}
      drinks_or_food: {title: only for hot drinks or food}
      replacement_part: {title: identical replacement heat generator or housing}

tables:
  limits:
    title: Highest sound power levels
    source: Annex II, point 1.4
    columns:
      indoor_limit: {title: limit indoors, unit: dB}
      outdoor_limit: {title: limit outdoors, unit: dB}
    rows:
      - {when: rated_output <= 6, indoor_limit: 60, outdoor_limit: 65}
      - {when: 6 < rated_output <= 12, indoor_limit: 65, outdoor_limit: 70}
      - {when: 12 < rated_output <= 30, indoor_limit: 70, outdoor_limit: 78}
      - {when: 30 < rated_output <= 70, indoor_limit: 80, outdoor_limit: 88}

values:
  is_excluded:
    title: it is excluded from the scope
    source: Article 1(2)
    cases:
      - {when: not given(excluded_as), value: false}
      - {when: excluded_as == "replacement_part", value: false, valid_from: 2018-01-01, source: Article 1(2)(g)}
      - {value: excluded_as != "none"}
  has_indoor_unit:
    title: it has an indoor unit
    cases:
      - {when: has_indoor_level, value: true}
      - {when: given(placement), value: 'placement in ["indoor", "both"]'}
      - when: given(L_WAd_outdoor)
        value: false
        assumption: a model with no indoor level has no indoor unit
      - {value: true}
  has_outdoor_unit:
    title: it has an outdoor unit
    cases:
      - {when: has_outdoor_level, value: true}
      - {when: given(placement), value: 'placement in ["outdoor", "both"]'}
      - when: given(L_WAd_indoor)
        value: false
        assumption: a model with no outdoor level has no outdoor unit
      - {value: true}

requirements:
  - id: indoor
    title: Sound power level indoors
    source: Annex II, point 1.4
    exempt:
      - when: rated_output > 70
        because: the regulation sets no sound power limit above 70 kW
        source: Annex II, point 1.4
    when: has_indoor_unit
    require: L_WAd_indoor <= indoor_limit

  - id: outdoor
    title: Sound power level outdoors
    source: Annex II, point 1.4
    exempt:
      - when: rated_output > 70
        because: the regulation sets no sound power limit above 70 kW
        source: Annex II, point 1.4
    when: has_outdoor_unit
    require: L_WAd_outdoor <= outdoor_limit
    conflicts:
      - when: unplaced_level_disagrees
        because: L_WA, L_WAd, L_WAd.tests or label_level is given without its unit; add _indoor or _outdoor to the name
    warnings:
      - when: unplaced_level_is_unused
        because: L_WA, L_WAd or label_level names neither unit, and is not judged; add _indoor or _outdoor to the name

  - id: indoor-verification
    title: Market surveillance's tests confirm the declared level indoors
    follows: verification
    source: Annex V
    verify: {points: &points {paperwork: [2(a), 2(b)], first_unit: [1, 2(c)]}}
    with:
      declared: L_WAd_indoor
      measured: L_WA_indoor
      tolerance: 2
      papers_are_in_order: (rated_output > 70 or L_WAd_indoor <= indoor_limit) and indoor_label_is_in_order

  - id: outdoor-verification
    title: Market surveillance's tests confirm the declared level outdoors
    follows: verification
    source: Annex V
    verify: {points: *points}
    with:
      declared: L_WAd_outdoor
      measured: L_WA_outdoor
      tolerance: 2
      papers_are_in_order: (rated_output > 70 or L_WAd_outdoor <= outdoor_limit) and outdoor_label_is_in_order

  - id: indoor-paperwork
    title: The declared level indoors is no lower than the maker's own measurement
    follows: paperwork
    source: Annex V, point 2(a)
    with: {declared: L_WAd_indoor, measured: L_WA_indoor, has_limit: rated_output <= 70}

  - id: outdoor-paperwork
    title: The declared level outdoors is no lower than the maker's own measurement
    follows: paperwork
    source: Annex V, point 2(a)
    with: {declared: L_WAd_outdoor, measured: L_WA_outdoor, has_limit: rated_output <= 70}

  - id: indoor-published
    title: The published level indoors is no lower than the declared one
    follows: published
    source: Annex V, point 2(b)
    with: {declared: L_WAd_indoor, published: label_level_indoor, has_limit: rated_output <= 70}

  - id: outdoor-published
    title: The published level outdoors is no lower than the declared one
    follows: published
    source: Annex V, point 2(b)
    with: {declared: L_WAd_outdoor, published: label_level_outdoor, has_limit: rated_output <= 70}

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
  - given: {rated_output: 8, L_WAd_outdoor: 60}
    expect: {indoor: not_applicable, outdoor: pass, outdoor-verification: not_applicable}
  - {given: {rated_output: 8, L_WAd_outdoor: 60, placement: both}, expect: {indoor: {reason: missing_value}}}
  - {given: {rated_output: 8, L_WAd_indoor: 0, L_WAd_outdoor: 60}, expect: {indoor: {reason: invalid_value}}}
  - {given: {rated_output: 8}, expect: {indoor: indeterminate, outdoor: indeterminate}}
  - {on: 2015-09-25, given: {rated_output: 8, L_WAd_outdoor: 99}, expect: {outdoor: not_applicable}}
  - {given: {rated_output: 6, L_WAd_outdoor: {value: 64, tests: [66]}}, expect: {outdoor-verification: pass}}
  - given: {rated_output: 6, L_WAd_outdoor: {value: 64, tests: [66.1]}}
    expect: {outdoor-verification: {reason: more_tests_needed}}
  - given: {rated_output: 6, L_WAd_outdoor: {value: 64, tests: [66.1, 65.5, 66, 66.5]}}
    expect: {outdoor-verification: pass}
  - given: {rated_output: 6, L_WAd_outdoor: {value: 64, tests: [66.1, 66, 66, 66.3]}}
    expect: {outdoor-verification: fail}
  # The paperwork decides first.
  - {given: {rated_output: 6, L_WAd_outdoor: {value: 66, tests: [60]}}, expect: {outdoor-verification: fail}}
  - given: {rated_output: 6, L_WA_indoor: 52, L_WAd_indoor: {value: 50, tests: [50]}}
    expect: {indoor-verification: fail}
  # The paperwork needs no test.
  - {given: {rated_output: 8, L_WAd_outdoor: 62, L_WA_outdoor: 75}, expect: {outdoor-paperwork: fail}}
  - {given: {rated_output: 8, L_WAd_indoor: 55, L_WA_indoor: 57}, expect: {indoor-paperwork: fail}}
  - {given: {rated_output: 8, L_WAd_indoor: 55, L_WA_indoor: 55.4}, expect: {indoor-paperwork: pass}}
  - {given: {rated_output: 8, L_WAd_indoor: 55, L_WA_indoor: 55.5}, expect: {indoor-paperwork: fail}}
  - {given: {rated_output: 8, L_WAd_indoor: 55, label_level_indoor: 55}, expect: {indoor-published: pass}}
  - {given: {rated_output: 8, L_WAd_indoor: 55, label_level_indoor: 54}, expect: {indoor-published: fail}}
  - given: {rated_output: 8, L_WAd_indoor: {value: 55, tests: [55]}, label_level_indoor: 54}
    expect: {indoor-verification: fail}
  - {given: {rated_output: 8, L_WAd_outdoor: 55, L_WA_outdoor: 57}, expect: {outdoor-paperwork: fail}}
  - {given: {rated_output: 8, L_WAd_outdoor: 55, L_WA_outdoor: 55.4}, expect: {outdoor-paperwork: pass}}
  - {given: {rated_output: 8, L_WAd_outdoor: 55, L_WA_outdoor: 55.5}, expect: {outdoor-paperwork: fail}}
  - {given: {rated_output: 8, L_WAd_outdoor: 55, label_level_outdoor: 55}, expect: {outdoor-published: pass}}
  - {given: {rated_output: 8, L_WAd_outdoor: 55, label_level_outdoor: 54}, expect: {outdoor-published: fail}}
  - given: {rated_output: 8, L_WAd_outdoor: {value: 55, tests: [55]}, label_level_outdoor: 54}
    expect: {outdoor-verification: fail}
  - {given: {rated_output: 70.1, L_WAd_outdoor: 90, L_WA_outdoor: 89}, expect: {outdoor-paperwork: not_applicable}}
  - {given: {rated_output: 70.1, L_WAd_outdoor: 90, L_WA_outdoor: 90.5}, expect: {outdoor-paperwork: fail}}
  - given: {rated_output: 70.1, L_WAd_outdoor: 90, label_level_outdoor: 90}
    expect: {outdoor-published: not_applicable}
  - {given: {rated_output: 70.1, L_WAd_outdoor: 90, label_level_outdoor: 89}, expect: {outdoor-published: fail}}
  # What is given for a unit counts, whatever the placement.
  - {given: {rated_output: 6, placement: indoor, L_WAd_indoor: 50, L_WAd_outdoor: 66}, expect: {outdoor: fail}}
  - given: {rated_output: 6, placement: indoor, L_WAd_indoor: 50, label_level_outdoor: 66}
    expect: {outdoor: indeterminate}
  - given: {rated_output: 6, placement: outdoor, L_WAd_outdoor: 50, L_WAd_indoor: {tests: [70]}}
    expect: {indoor: indeterminate, indoor-verification: indeterminate}
  # Exclusions.
  - {given: {rated_output: 6, excluded_as: biomass, L_WAd_outdoor: 70}, expect: {outdoor: not_applicable}}
  - {given: {rated_output: 6, excluded_as: solid_fuel, L_WAd_outdoor: 70}, expect: {outdoor: not_applicable}}
  - {given: {rated_output: 6, excluded_as: industrial_plant, L_WAd_outdoor: 70}, expect: {outdoor: not_applicable}}
  - {given: {rated_output: 6, excluded_as: combination_heater, L_WAd_outdoor: 70}, expect: {outdoor: not_applicable}}
  - given: {rated_output: 6, excluded_as: below_smallest_load_profile, L_WAd_outdoor: 70}
    expect: {outdoor: not_applicable}
  - {given: {rated_output: 6, excluded_as: drinks_or_food, L_WAd_outdoor: 70}, expect: {outdoor: not_applicable}}
  - {given: {rated_output: 6, excluded_as: none, L_WAd_outdoor: 70}, expect: {outdoor: fail}}
  - {given: {rated_output: 6, excluded_as: perhaps, L_WAd_outdoor: 60}, expect: {outdoor: indeterminate}}
  - on: 2017-12-31
    given: {rated_output: 6, excluded_as: replacement_part, L_WAd_outdoor: 70}
    expect: {outdoor: not_applicable}
  - on: 2018-01-01
    given: {rated_output: 6, excluded_as: replacement_part, L_WAd_outdoor: 70}
    expect: {outdoor: fail}
  - {on: 2015-09-26, given: {rated_output: 8, L_WAd_outdoor: 99}, expect: {outdoor: fail}}
  # A level that names neither unit.
  - {given: {rated_output: 8, L_WAd_outdoor: 62, label_level: 61}, expect: {outdoor: {reason: conflicting_data}}}
  - {given: {rated_output: 8, L_WAd_outdoor: 62, label_level: 62}, expect: {outdoor: pass}}
  - {given: {rated_output: 8, L_WAd_outdoor: 62, L_WAd: 80}, expect: {outdoor: {reason: conflicting_data}}}
  - {given: {rated_output: 8, L_WAd_outdoor: 62, L_WAd: 62}, expect: {outdoor: pass}}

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

translations:
  - en: Sound power of heat pump water heaters (Regulation (EU) No 814/2013)
    fr: Puissance acoustique des chauffe-eau thermodynamiques (règlement (UE) n° 814/2013)
    de: Schallleistung von Warmwasserbereitern mit Wärmepumpe (Verordnung (EU) Nr. 814/2013)
  - en: Commission Regulation (EU) No 814/2013, Annex II and Annex V
    fr: Règlement (UE) n° 814/2013 de la Commission, annexe II et annexe V
    de: Verordnung (EU) Nr. 814/2013 der Kommission, Anhang II und Anhang V
  - {en: consolidated text of 2017-01-09, fr: texte consolidé du 2017-01-09, de: konsolidierte Fassung vom 2017-01-09}
  - en: >-
      Only heat pumps have a limit. Declared levels are compared as they stand. Give placement to say which units a
      model has; without it, the levels given decide, and that is reported as an assumption. Market surveillance's
      results go in L_WAd_indoor.tests and L_WAd_outdoor.tests, in the order tested. Of the product information, only
      the sound power level is checked.
    fr: >-
      Seules les pompes à chaleur ont une limite. Les niveaux déclarés sont comparés tels quels. Indiquez par placement
      les unités du modèle ; à défaut, les niveaux donnés décident, ce qui est signalé comme hypothèse. Les résultats de
      la surveillance du marché vont dans L_WAd_indoor.tests et L_WAd_outdoor.tests, dans l'ordre des essais. Des
      informations sur le produit, seul le niveau de puissance acoustique est vérifié.
    de: >-
      Nur Wärmepumpen haben einen Grenzwert. Angegebene Pegel werden unverändert verglichen. Mit placement geben Sie an,
      welche Einheiten ein Modell hat; sonst entscheiden die genannten Pegel, was als Annahme ausgewiesen wird.
      Ergebnisse der Marktüberwachung gehören in L_WAd_indoor.tests und L_WAd_outdoor.tests, in der Reihenfolge der
      Prüfung. Von den Produktinformationen wird nur der Schallleistungspegel geprüft.
  - {en: heat pump water heater, fr: chauffe-eau thermodynamique, de: Warmwasserbereiter mit Wärmepumpe}
  - {en: hot water heat pump, fr: pompe à chaleur pour eau chaude sanitaire, de: Brauchwasserwärmepumpe}
  - {en: Articles 1 and 3, fr: articles 1er et 3, de: Artikel 1 und 3}
  - en: the regulation excludes this kind of product
    fr: le règlement exclut ce type de produit
    de: die Verordnung nimmt diese Art von Produkt aus
  - {en: Article 1(2), fr: "article 1er, paragraphe 2", de: Artikel 1 Absatz 2}
  - {en: rated heat output, fr: puissance thermique nominale, de: Wärmenennleistung}
  - {en: ground of exclusion, fr: motif d'exclusion, de: Ausschlussgrund}
  - en: Leave it blank for a product that the regulation covers.
    fr: À laisser vide pour un produit couvert par le règlement.
    de: Bleibt leer bei einem Produkt, für das die Verordnung gilt.
  - {en: none, fr: aucun, de: keiner}
  - en: designed for biomass fuels
    fr: conçu pour des combustibles issus de la biomasse
    de: für Biomasse-Brennstoffe ausgelegt
  - {en: uses solid fuel, fr: utilise un combustible solide, de: nutzt feste Brennstoffe}
  - en: falls under Directive 2010/75/EU
    fr: relève de la directive 2010/75/UE
    de: fällt unter die Richtlinie 2010/75/EU
  - {en: combination heater, fr: dispositif de chauffage mixte, de: Kombiheizgerät}
  - en: below the smallest load profile
    fr: en deçà du plus petit profil de soutirage
    de: unter dem kleinsten Lastprofil
  - en: only for hot drinks or food
    fr: uniquement pour boissons ou plats chauds
    de: nur für heiße Getränke oder Speisen
  - en: identical replacement heat generator or housing
    fr: générateur de chaleur ou habillage de remplacement identique
    de: identischer Ersatz für Wärmeerzeuger oder Gehäuse
  - {en: Highest sound power levels, fr: Niveaux de puissance acoustique maximaux, de: Höchste Schallleistungspegel}
  - {en: "Annex II, point 1.4", fr: "annexe II, point 1.4", de: Anhang II Nummer 1.4}
  - {en: limit indoors, fr: limite à l'intérieur, de: Grenzwert innen}
  - {en: limit outdoors, fr: limite à l'extérieur, de: Grenzwert außen}
  - en: it is excluded from the scope
    fr: il est exclu du champ d'application
    de: es ist vom Geltungsbereich ausgenommen
  - {en: Article 1(2)(g), fr: "article 1er, paragraphe 2, point g)", de: Artikel 1 Absatz 2 Buchstabe g}
  - {en: it has an indoor unit, fr: il a une unité intérieure, de: es hat eine Inneneinheit}
  - en: a model with no indoor level has no indoor unit
    fr: un modèle sans niveau intérieur n'a pas d'unité intérieure
    de: ein Modell ohne Innenpegel hat keine Inneneinheit
  - {en: it has an outdoor unit, fr: il a une unité extérieure, de: es hat eine Außeneinheit}
  - en: a model with no outdoor level has no outdoor unit
    fr: un modèle sans niveau extérieur n'a pas d'unité extérieure
    de: ein Modell ohne Außenpegel hat keine Außeneinheit
  - {en: Sound power level indoors, fr: Niveau de puissance acoustique à l'intérieur, de: Schallleistungspegel innen}
  - en: the regulation sets no sound power limit above 70 kW
    fr: le règlement ne fixe aucune limite de puissance acoustique au-delà de 70 kW
    de: die Verordnung setzt über 70 kW keinen Grenzwert für die Schallleistung
  - {en: Sound power level outdoors, fr: Niveau de puissance acoustique à l'extérieur, de: Schallleistungspegel außen}
  - en: Market surveillance's tests confirm the declared level indoors
    fr: Les essais de la surveillance du marché confirment le niveau déclaré à l'intérieur
    de: Die Prüfungen der Marktüberwachung bestätigen den angegebenen Pegel innen
  - {en: Annex V, fr: annexe V, de: Anhang V}
  - en: Market surveillance's tests confirm the declared level outdoors
    fr: Les essais de la surveillance du marché confirment le niveau déclaré à l'extérieur
    de: Die Prüfungen der Marktüberwachung bestätigen den angegebenen Pegel außen
  - en: The declared level indoors is no lower than the maker's own measurement
    fr: Le niveau déclaré à l'intérieur n'est pas inférieur à la mesure du fabricant
    de: Der angegebene Pegel innen liegt nicht unter der eigenen Messung des Herstellers
  - {en: "Annex V, point 2(a)", fr: "annexe V, point 2 a)", de: Anhang V Nummer 2 Buchstabe a}
  - en: The declared level outdoors is no lower than the maker's own measurement
    fr: Le niveau déclaré à l'extérieur n'est pas inférieur à la mesure du fabricant
    de: Der angegebene Pegel außen liegt nicht unter der eigenen Messung des Herstellers
  - en: The published level indoors is no lower than the declared one
    fr: Le niveau publié à l'intérieur n'est pas inférieur au niveau déclaré
    de: Der veröffentlichte Pegel innen liegt nicht unter dem angegebenen
  - {en: "Annex V, point 2(b)", fr: "annexe V, point 2 b)", de: Anhang V Nummer 2 Buchstabe b}
  - en: The published level outdoors is no lower than the declared one
    fr: Le niveau publié à l'extérieur n'est pas inférieur au niveau déclaré
    de: Der veröffentlichte Pegel außen liegt nicht unter dem angegebenen
  - en: EPREL, water heaters
    fr: EPREL, chauffe-eau
    de: EPREL, Warmwasserbereiter
  - en: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export; it has no rated
      heat output, so give rated_output, and heat pumps only
    fr: >-
      les noms des champs proviennent de copies du schéma d'EPREL faites par des tiers, et n'ont pas été essayés sur
      une exportation ; la puissance thermique nominale n'y figure pas : indiquez rated_output, et seulement des
      pompes à chaleur
    de: >-
      die Feldnamen stammen aus fremden Kopien des EPREL-Schemas und wurden an keinem Export erprobt; die
      Wärmenennleistung fehlt dort: geben Sie rated_output an, und nur Wärmepumpen
