format: 1
title: "Sound power on the energy label of space and combination heaters (Regulation (EU) No 811/2013)"
source: Commission Delegated Regulation (EU) No 811/2013, Annex VIII
version: >-
  consolidated text of 2014-06-06, with the verification annex of Regulation (EU) 2017/254
notes: >-
  The label has no limit and no class for noise, so a declared level alone gives nothing to judge. Give the level on
  the label or in the fiche, the maker's own measurement, or test results. Market surveillance's results go in
  L_WAd_indoor.tests and L_WAd_outdoor.tests, in the order tested. The limits for heat pumps are in eu-813-2013.
covers: [space heater, combination heater, boiler, heat pump, cogeneration space heater, energy label]
uses: [shared/indoors-and-outdoors, shared/eu-verification]

scope:
  source: Articles 1 and 3
  valid_from: 2015-09-26
  exempt:
    - {when: is_too_large, because: the regulation covers heaters up to 70 kW, source: Article 1(1)}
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
      hot_water_only: {title: heats only drinking or sanitary water}
      air_heater: {title: heats air or vapour}
      large_cogeneration: {title: cogeneration of 50 kW or more of electricity}

values:
  is_too_large:
    title: it is above 70 kW
    source: Article 1(1)
    cases:
      - {when: given(rated_output), value: rated_output > 70}
      - {value: false, assumption: a model of no stated rated heat output has 70 kW or less}
  is_excluded:
    title: it is excluded from the scope
    source: Article 1(2)
    value: given(excluded_as) and excluded_as != "none"
  needs_indoor_label:
    title: its label is known, and must state a level indoors
    cases:
      - {when: given(label_level_indoor), value: true}
      - {when: not given(label_level_outdoor), value: false}
      - {when: given(placement), value: 'placement in ["indoor", "both"]'}
      - {value: has_indoor_level}
  needs_outdoor_label:
    title: its label is known, and must state a level outdoors
    cases:
      - {when: given(label_level_outdoor), value: true}
      - {when: not given(label_level_indoor), value: false}
      - {when: given(placement), value: 'placement in ["outdoor", "both"]'}
      - {value: has_outdoor_level}

requirements:
  - id: indoor-paperwork
    title: The declared level indoors is no lower than the maker's own measurement
    follows: paperwork
    source: Annex VIII, point 2(a)
    with: {declared: L_WAd_indoor, measured: L_WA_indoor}

  - id: outdoor-paperwork
    title: The declared level outdoors is no lower than the maker's own measurement
    follows: paperwork
    source: Annex VIII, point 2(a)
    with: {declared: L_WAd_outdoor, measured: L_WA_outdoor}
    conflicts:
      - when: unplaced_level_disagrees
        because: L_WA, L_WAd, L_WAd.tests or label_level is given without its unit; add _indoor or _outdoor to the name
    warnings:
      - when: unplaced_level_is_unused
        because: L_WA, L_WAd or label_level names neither unit, and is not judged; add _indoor or _outdoor to the name

  - id: indoor-published
    title: The published level indoors is no lower than the declared one
    follows: published
    source: Annex VIII, point 2(b)
    when: needs_indoor_label
    with: {declared: L_WAd_indoor, published: label_level_indoor}

  - id: outdoor-published
    title: The published level outdoors is no lower than the declared one
    follows: published
    source: Annex VIII, point 2(b)
    when: needs_outdoor_label
    with: {declared: L_WAd_outdoor, published: label_level_outdoor}

  - id: indoor-verification
    title: Market surveillance's tests confirm the declared level indoors
    follows: verification
    source: Annex VIII
    verify: {points: &points {paperwork: [2(a), 2(b)], first_unit: [1, 2(c)]}}
    with:
      declared: L_WAd_indoor
      measured: L_WA_indoor
      tolerance: 2
      papers_are_in_order: indoor_label_is_in_order

  - id: outdoor-verification
    title: Market surveillance's tests confirm the declared level outdoors
    follows: verification
    source: Annex VIII
    verify: {points: *points}
    with:
      declared: L_WAd_outdoor
      measured: L_WA_outdoor
      tolerance: 2
      papers_are_in_order: outdoor_label_is_in_order

examples:
  - given: {L_WAd_indoor: 55, L_WAd_outdoor: 90}
    expect: {indoor-paperwork: not_applicable, outdoor-paperwork: not_applicable, indoor-published: not_applicable,
      outdoor-published: not_applicable, indoor-verification: not_applicable, outdoor-verification: not_applicable}
  - {given: {L_WAd_indoor: 55, L_WA_indoor: 57}, expect: {indoor-paperwork: fail}}
  - {given: {L_WAd_indoor: 55, L_WA_indoor: 55.4}, expect: {indoor-paperwork: pass}}
  - {given: {L_WAd_indoor: 55, L_WA_indoor: 55.5}, expect: {indoor-paperwork: fail}}
  - {given: {L_WAd_indoor: 55, label_level_indoor: 55}, expect: {indoor-published: pass}}
  - {given: {L_WAd_indoor: 55, label_level_indoor: 54}, expect: {indoor-published: fail}}
  - {given: {L_WAd_indoor: {value: 55, tests: [55]}, label_level_indoor: 54}, expect: {indoor-verification: fail}}
  - {given: {L_WAd_outdoor: 55, L_WA_outdoor: 57}, expect: {outdoor-paperwork: fail}}
  - {given: {L_WAd_outdoor: 55, L_WA_outdoor: 55.4}, expect: {outdoor-paperwork: pass}}
  - {given: {L_WAd_outdoor: 55, L_WA_outdoor: 55.5}, expect: {outdoor-paperwork: fail}}
  - {given: {L_WAd_outdoor: 55, label_level_outdoor: 55}, expect: {outdoor-published: pass}}
  - {given: {L_WAd_outdoor: 55, label_level_outdoor: 54}, expect: {outdoor-published: fail}}
  - {given: {L_WAd_outdoor: {value: 55, tests: [55]}, label_level_outdoor: 54}, expect: {outdoor-verification: fail}}
  - {given: {label_level_indoor: 55}, expect: {indoor-published: {reason: missing_value}}}
  # A label states the level of each unit.
  - {given: {L_WAd_indoor: 55, label_level_indoor: 55}, expect: {outdoor-published: not_applicable}}
  - {given: {L_WAd_indoor: 55, label_level_indoor: 55, L_WAd_outdoor: 60}, expect: {outdoor-published: indeterminate}}
  - {given: {L_WAd_indoor: 55, label_level_indoor: 55, placement: both}, expect: {outdoor-published: indeterminate}}
  - {given: {placement: indoor, L_WAd_outdoor: 60, label_level_outdoor: 59}, expect: {outdoor-published: fail}}
  # An authority's tests.
  - {given: {L_WAd_indoor: {value: 55, tests: [57]}}, expect: {indoor-verification: pass}}
  - {given: {L_WAd_indoor: {value: 55, tests: [57.1]}}, expect: {indoor-verification: {reason: more_tests_needed}}}
  - {given: {L_WAd_outdoor: {value: 64, tests: [66.1, 65.5, 66, 66.5]}}, expect: {outdoor-verification: pass}}
  - {given: {L_WAd_outdoor: {value: 64, tests: [66.1, 66, 66, 66.3]}}, expect: {outdoor-verification: fail}}
  # The scope.
  - {given: {rated_output: 70, L_WAd_indoor: 55, label_level_indoor: 54}, expect: {indoor-published: fail}}
  - {given: {rated_output: 70.1, L_WAd_indoor: 55, label_level_indoor: 54}, expect: {indoor-published: not_applicable}}
  - {on: 2015-09-25, given: {L_WAd_indoor: 55, label_level_indoor: 54}, expect: {indoor-published: not_applicable}}
  - {on: 2015-09-26, given: {L_WAd_indoor: 55, label_level_indoor: 54}, expect: {indoor-published: fail}}
  - given: {excluded_as: biomass, L_WAd_indoor: 55, label_level_indoor: 54}
    expect: {indoor-published: not_applicable}
  - given: {excluded_as: solid_fuel, L_WAd_indoor: 55, label_level_indoor: 54}
    expect: {indoor-published: not_applicable}
  - given: {excluded_as: industrial_plant, L_WAd_indoor: 55, label_level_indoor: 54}
    expect: {indoor-published: not_applicable}
  - given: {excluded_as: hot_water_only, L_WAd_indoor: 55, label_level_indoor: 54}
    expect: {indoor-published: not_applicable}
  - given: {excluded_as: air_heater, L_WAd_indoor: 55, label_level_indoor: 54}
    expect: {indoor-published: not_applicable}
  - given: {excluded_as: large_cogeneration, L_WAd_indoor: 55, label_level_indoor: 54}
    expect: {indoor-published: not_applicable}
  - {given: {excluded_as: none, L_WAd_indoor: 55, label_level_indoor: 54}, expect: {indoor-published: fail}}
  # A level that names neither unit.
  - given: {L_WA_outdoor: 62, L_WAd_outdoor: 62, label_level: 61}
    expect: {outdoor-paperwork: {reason: conflicting_data}}
  - {given: {L_WA_outdoor: 62, L_WAd_outdoor: 62, label_level: 62}, expect: {outdoor-paperwork: pass}}
  - {given: {L_WA_outdoor: 62, L_WAd_outdoor: 62, L_WAd: 80}, expect: {outdoor-paperwork: {reason: conflicting_data}}}
  - {given: {L_WA_outdoor: 62, L_WAd_outdoor: 62, L_WAd: 62}, expect: {outdoor-paperwork: pass}}
  - {given: {L_WA_outdoor: 62, L_WAd_outdoor: 62, L_WAd_indoor: 45, label_level: 45}, expect: {outdoor-paperwork: pass}}
  - given: {L_WA_outdoor: 62, L_WAd_outdoor: 62, L_WAd_indoor: 45, label_level: 55}
    expect: {outdoor-paperwork: {reason: conflicting_data}}
  - {given: {L_WA_outdoor: 62, L_WAd_outdoor: 62, L_WAd_indoor: 45, L_WAd: 45}, expect: {outdoor-paperwork: pass}}
  - given: {L_WA_outdoor: 62, L_WAd_outdoor: 62, L_WAd_indoor: 45, L_WAd: 55}
    expect: {outdoor-paperwork: {reason: conflicting_data}}

exports:
  - title: EPREL, space and combination heaters
    recognised_by: [eprelRegistrationNumber, supplierOrTrademark, modelIdentifier]
    only_if: {productGroup: [spaceheaters]}
    map:
      ratedHeatOutput: rated_output
      noise: L_WAd_indoor
      outdoorNoise: L_WAd_outdoor
    unverified: >-
      ratedHeatOutput seems to be that of the low-temperature application, so check a model that is near 70 kW

translations:
  - en: Sound power on the energy label of space and combination heaters (Regulation (EU) No 811/2013)
    fr: >-
      Puissance acoustique sur l'étiquette énergie des dispositifs de chauffage des locaux et mixtes (règlement (UE) n°
      811/2013)
    de: Schallleistung auf dem Energielabel von Raum- und Kombiheizgeräten (Verordnung (EU) Nr. 811/2013)
  - en: Commission Delegated Regulation (EU) No 811/2013, Annex VIII
    fr: Règlement délégué (UE) n° 811/2013 de la Commission, annexe VIII
    de: Delegierte Verordnung (EU) Nr. 811/2013 der Kommission, Anhang VIII
  - en: consolidated text of 2014-06-06, with the verification annex of Regulation (EU) 2017/254
    fr: texte consolidé du 2014-06-06, avec l'annexe de vérification issue du règlement (UE) 2017/254
    de: konsolidierte Fassung vom 2014-06-06, mit dem Anhang zur Nachprüfung aus der Verordnung (EU) 2017/254
  - en: >-
      The label has no limit and no class for noise, so a declared level alone gives nothing to judge. Give the level on
      the label or in the fiche, the maker's own measurement, or test results. Market surveillance's results go in
      L_WAd_indoor.tests and L_WAd_outdoor.tests, in the order tested. The limits for heat pumps are in eu-813-2013.
    fr: >-
      L'étiquette n'a ni limite ni classe de bruit : un niveau déclaré seul ne donne rien à juger. Indiquez le niveau de
      l'étiquette ou de la fiche, la mesure du fabricant ou des résultats d'essai. Les résultats de la surveillance du
      marché vont dans L_WAd_indoor.tests et L_WAd_outdoor.tests, dans l'ordre des essais. Les limites des pompes à
      chaleur sont dans eu-813-2013.
    de: >-
      Das Label kennt für Geräusche weder Grenzwert noch Klasse; ein angegebener Pegel allein lässt sich daher nicht
      beurteilen. Nennen Sie den Pegel auf dem Label oder im Datenblatt, die eigene Messung des Herstellers oder
      Prüfergebnisse. Ergebnisse der Marktüberwachung gehören in L_WAd_indoor.tests und L_WAd_outdoor.tests, in der
      Reihenfolge der Prüfung. Die Grenzwerte für Wärmepumpen stehen in eu-813-2013.
  - {en: space heater, fr: dispositif de chauffage des locaux, de: Raumheizgerät}
  - {en: combination heater, fr: dispositif de chauffage mixte, de: Kombiheizgerät}
  - {en: boiler, fr: chaudière, de: Heizkessel}
  - {en: heat pump, fr: pompe à chaleur, de: Wärmepumpe}
  - en: cogeneration space heater
    fr: dispositif de chauffage des locaux par cogénération
    de: Raumheizgerät mit Kraft-Wärme-Kopplung
  - {en: energy label, fr: étiquette énergie, de: Energielabel}
  - {en: Articles 1 and 3, fr: articles 1er et 3, de: Artikel 1 und 3}
  - en: the regulation covers heaters up to 70 kW
    fr: le règlement couvre les dispositifs de chauffage jusqu'à 70 kW
    de: die Verordnung gilt für Heizgeräte bis 70 kW
  - {en: Article 1(1), fr: "article 1er, paragraphe 1", de: Artikel 1 Absatz 1}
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
  - en: heats only drinking or sanitary water
    fr: ne chauffe que de l'eau potable ou sanitaire
    de: erwärmt nur Trink- oder Sanitärwasser
  - {en: heats air or vapour, fr: chauffe de l'air ou de la vapeur, de: erwärmt Luft oder Dampf}
  - en: cogeneration of 50 kW or more of electricity
    fr: cogénération de 50 kW électriques ou plus
    de: Kraft-Wärme-Kopplung ab 50 kW elektrischer Leistung
  - {en: it is above 70 kW, fr: il dépasse 70 kW, de: es hat mehr als 70 kW}
  - en: a model of no stated rated heat output has 70 kW or less
    fr: un modèle sans puissance thermique nominale indiquée a 70 kW au plus
    de: ein Modell ohne genannte Wärmenennleistung hat höchstens 70 kW
  - en: it is excluded from the scope
    fr: il est exclu du champ d'application
    de: es ist vom Geltungsbereich ausgenommen
  - en: its label is known, and must state a level indoors
    fr: son étiquette est connue et doit indiquer un niveau à l'intérieur
    de: sein Label ist bekannt und muss einen Pegel innen nennen
  - en: its label is known, and must state a level outdoors
    fr: son étiquette est connue et doit indiquer un niveau à l'extérieur
    de: sein Label ist bekannt und muss einen Pegel außen nennen
  - en: The declared level indoors is no lower than the maker's own measurement
    fr: Le niveau déclaré à l'intérieur n'est pas inférieur à la mesure du fabricant
    de: Der angegebene Pegel innen liegt nicht unter der eigenen Messung des Herstellers
  - {en: "Annex VIII, point 2(a)", fr: "annexe VIII, point 2 a)", de: Anhang VIII Nummer 2 Buchstabe a}
  - en: The declared level outdoors is no lower than the maker's own measurement
    fr: Le niveau déclaré à l'extérieur n'est pas inférieur à la mesure du fabricant
    de: Der angegebene Pegel außen liegt nicht unter der eigenen Messung des Herstellers
  - en: The published level indoors is no lower than the declared one
    fr: Le niveau publié à l'intérieur n'est pas inférieur au niveau déclaré
    de: Der veröffentlichte Pegel innen liegt nicht unter dem angegebenen
  - {en: "Annex VIII, point 2(b)", fr: "annexe VIII, point 2 b)", de: Anhang VIII Nummer 2 Buchstabe b}
  - en: The published level outdoors is no lower than the declared one
    fr: Le niveau publié à l'extérieur n'est pas inférieur au niveau déclaré
    de: Der veröffentlichte Pegel außen liegt nicht unter dem angegebenen
  - en: Market surveillance's tests confirm the declared level indoors
    fr: Les essais de la surveillance du marché confirment le niveau déclaré à l'intérieur
    de: Die Prüfungen der Marktüberwachung bestätigen den angegebenen Pegel innen
  - {en: Annex VIII, fr: annexe VIII, de: Anhang VIII}
  - en: Market surveillance's tests confirm the declared level outdoors
    fr: Les essais de la surveillance du marché confirment le niveau déclaré à l'extérieur
    de: Die Prüfungen der Marktüberwachung bestätigen den angegebenen Pegel außen
  - en: EPREL, space and combination heaters
    fr: EPREL, dispositifs de chauffage des locaux et mixtes
    de: EPREL, Raum- und Kombiheizgeräte
  - en: >-
      ratedHeatOutput seems to be that of the low-temperature application, so check a model that is near 70 kW
    fr: >-
      « ratedHeatOutput » semble être celle de l'application à basse température : contrôlez donc un modèle proche de
      70 kW
    de: >-
      „ratedHeatOutput“ scheint für die Niedertemperaturanwendung zu gelten; prüfen Sie daher ein Modell nahe 70 kW
