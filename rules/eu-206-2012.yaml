format: 1
title: "Sound power of air conditioners (Regulation (EU) No 206/2012)"
source: Commission Regulation (EU) No 206/2012, Annex I and Annex III
version: consolidated text of 2017-01-09
notes: >-
  Declared levels are compared as they stand. A split unit needs both levels, unless placement says otherwise. A
  single or double duct has no outdoor unit: with an outdoor level, it passes only if it would pass as a split unit
  too. Market surveillance's results go in L_WAd_indoor.tests and L_WAd_outdoor.tests, in the order tested. Comfort
  fans have no limit, and are not checked.
covers: [air conditioner, split air conditioner, portable air conditioner, single duct air conditioner,
  double duct air conditioner, air-to-air heat pump,
  air conditioning, aircon]
uses: [shared/indoors-and-outdoors, shared/eu-verification]
added: [excluded_as, is_excluded, split_indoor_limit, is_covered_duct, meets_split_limits]

scope:
  source: Articles 1 and 3
  valid_from: 2013-01-01
  exempt:
    - {when: rated_capacity > 12, because: the regulation covers air conditioners up to 12 kW, source: Article 1(1)}
    - {when: is_excluded, because: the regulation excludes this kind of product, source: Article 1(2)}

inputs:
  appliance:
    title: type of appliance
    choices:
      air_conditioner:
        title: split or other air conditioner
        aliases: [split, multi-split, Raumklimagerät, Splitgerät, climatiseur split, other]  # EPREL says OTHER
      single_duct: {title: single duct, aliases: [Einkanal, Einkanal-Raumklimagerät, simple conduit]}
      double_duct: {title: double duct, aliases: [Zweikanal, Zweikanal-Raumklimagerät, double conduit]}
    aliases: [appliance type, Geräteart, type d'appareil]
  rated_capacity:
    title: rated capacity
    meaning: For cooling, or for heating if the product cannot cool.
    symbol: P_rated
    unit: kW
    above: 0
    max: 400
    aliases: [Prated, rated cooling capacity, Nennkühlleistung, Nennkälteleistung, puissance frigorifique nominale]
  excluded_as:
    title: ground of exclusion
    meaning: Leave it blank for a product that the regulation covers.
    aliases: [ground of exclusion, Ausschlussgrund, motif d'exclusion]
    choices:
      none: {title: none, aliases: ["no", not excluded, nein, keine, keiner, non, aucun, aucune]}
      non_electric: {title: uses energy other than electricity}
      not_air_to_air: {title: uses no air on one side or on both}

tables:
  limits:
    title: Highest sound power levels, except for single and double ducts
    source: Annex I, point 2(b), Table 5
    columns:
      split_indoor_limit: {title: limit indoors for a split unit, unit: dB}
      outdoor_limit: {title: limit outdoors, unit: dB}
    rows:
      - {when: rated_capacity <= 6, split_indoor_limit: 60, outdoor_limit: 65}
      - {when: 6 < rated_capacity <= 12, split_indoor_limit: 65, outdoor_limit: 70}

values:
  ducted:
    title: it is a single or double duct
    source: Article 2(2) and (3)
    value: appliance != "air_conditioner"
  is_excluded:
    title: it is excluded from the scope
    source: Article 1(2)
    cases:
      - {when: not given(excluded_as), value: false}
      - {when: excluded_as == "not_air_to_air" and given(appliance) and ducted, value: false}
      - {value: excluded_as != "none"}
  has_indoor_unit:
    title: it has an indoor unit
    value: has_indoor_level or not given(placement) or placement != "outdoor" or ducted
  has_outdoor_unit:
    title: it has an outdoor unit
    value: not ducted and (has_outdoor_level or not given(placement) or placement != "indoor")
  indoor_limit:
    title: limit indoors
    unit: dB
    source: Annex I, point 2
    cases:
      - {when: ducted, value: 65, source: "Annex I, point 2(a), Table 3"}
      - {value: split_indoor_limit, source: "Annex I, point 2(b), Table 5"}
  is_covered_duct:
    title: it is a single or double duct within the scope
    value: given(appliance) and ducted and rated_capacity <= 12 and not is_excluded
  meets_split_limits:
    title: it meets both limits for a split unit
    value: L_WAd_indoor <= split_indoor_limit and L_WAd_outdoor <= outdoor_limit

requirements:
  - id: indoor
    title: Sound power level indoors
    source: Annex I, point 2
    when: has_indoor_unit
    conflicts:
      - when: is_covered_duct and has_outdoor_level and not meets_split_limits
        because: >-
          a single or double duct has no outdoor unit, yet it has an outdoor level and misses a split unit's limit
        source: Article 2(2) and (3)
      - when: is_covered_duct and given(placement) and placement != "indoor" and not has_outdoor_level
        because: a single or double duct stands wholly indoors, which the placement denies
        source: Article 2(2) and (3)
      - when: is_covered_duct and given(excluded_as) and excluded_as == "not_air_to_air"
        because: a single or double duct uses air on both sides, which the ground of exclusion denies
        source: Article 2(2) and (3)
    require: L_WAd_indoor <= indoor_limit

  - id: outdoor
    title: Sound power level outdoors
    source: Annex I, point 2(b)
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
    source: Annex III
    verify: {points: &points {paperwork: [2(a), 2(b)], first_unit: [1, 2(c)]}}
    with:
      declared: L_WAd_indoor
      measured: L_WA_indoor
      tolerance: 2
      papers_are_in_order: L_WAd_indoor <= indoor_limit and indoor_label_is_in_order

  - id: outdoor-verification
    title: Market surveillance's tests confirm the declared level outdoors
    follows: verification
    source: Annex III
    verify: {points: *points}
    with:
      declared: L_WAd_outdoor
      measured: L_WA_outdoor
      tolerance: 2
      papers_are_in_order: (ducted or L_WAd_outdoor <= outdoor_limit) and outdoor_label_is_in_order

  - id: indoor-paperwork
    title: The declared level indoors is no lower than the maker's own measurement
    follows: paperwork
    source: Annex III, point 2(a)
    with: {declared: L_WAd_indoor, measured: L_WA_indoor}

  - id: outdoor-paperwork
    title: The declared level outdoors is no lower than the maker's own measurement
    follows: paperwork
    source: Annex III, point 2(a)
    with: {declared: L_WAd_outdoor, measured: L_WA_outdoor}

  - id: indoor-published
    title: The published level indoors is no lower than the declared one
    follows: published
    source: Annex III, point 2(b)
    with: {declared: L_WAd_indoor, published: label_level_indoor}

  - id: outdoor-published
    title: The published level outdoors is no lower than the declared one
    follows: published
    source: Annex III, point 2(b)
    with: {declared: L_WAd_outdoor, published: label_level_outdoor}

examples:
  - given: {appliance: split, rated_capacity: 6, L_WAd_indoor: 60, L_WAd_outdoor: 66}
    expect: {indoor: {verdict: pass, upper: 60}, outdoor: {verdict: fail, upper: 65}}
  - given: {appliance: split, rated_capacity: 6.1, L_WAd_indoor: 65, L_WAd_outdoor: 70}
    expect: {indoor: {verdict: pass, upper: 65}, outdoor: {verdict: pass, upper: 70}}
  - given: {appliance: split, rated_capacity: 12, L_WAd_indoor: 66}
    expect: {indoor: fail, outdoor: {reason: missing_value}}
  - {given: {appliance: split, rated_capacity: 12.1, L_WAd_indoor: 50}, expect: {indoor: not_applicable}}
  - given: {appliance: single duct, rated_capacity: 3, L_WAd_indoor: 65}
    expect: {indoor: {verdict: pass, upper: 65}, outdoor: not_applicable}
  - on: 2012-12-31
    given: {appliance: double_duct, rated_capacity: 3, L_WAd_indoor: 70}
    expect: {indoor: not_applicable}
  - given: {appliance: split, rated_capacity: 3, L_WAd_indoor: {value: 55, tests: [57]}}
    expect: {indoor-verification: pass}
  - given: {appliance: split, rated_capacity: 3, L_WAd_indoor: {value: 55, tests: [57.1]}}
    expect: {indoor-verification: {reason: more_tests_needed}}
  - given: {appliance: split, rated_capacity: 3, L_WAd_indoor: {value: 55, tests: [57.1, 56.5, 57, 57.5]}}
    expect: {indoor-verification: pass}
  - given: {appliance: split, rated_capacity: 3, L_WAd_indoor: {value: 55, tests: [57.1, 57, 57, 57.3]}}
    expect: {indoor-verification: fail}
  - {on: 2013-01-01, given: {appliance: double_duct, rated_capacity: 3, L_WAd_indoor: 66}, expect: {indoor: fail}}
  # The paperwork needs no test.
  - {given: {appliance: split, rated_capacity: 3, L_WAd_indoor: 55, L_WA_indoor: 57}, expect: {indoor-paperwork: fail}}
  - given: {appliance: split, rated_capacity: 3, L_WAd_indoor: 55, L_WA_indoor: 55.4}
    expect: {indoor-paperwork: pass}
  - given: {appliance: split, rated_capacity: 3, L_WAd_indoor: 55, L_WA_indoor: 55.5}
    expect: {indoor-paperwork: fail}
  - given: {appliance: split, rated_capacity: 3, L_WAd_indoor: 55, label_level_indoor: 55}
    expect: {indoor-published: pass}
  - given: {appliance: split, rated_capacity: 3, L_WAd_indoor: 55, label_level_indoor: 54}
    expect: {indoor-published: fail}
  - given: {appliance: split, rated_capacity: 3, L_WAd_indoor: {value: 55, tests: [55]}, label_level_indoor: 54}
    expect: {indoor-verification: fail}
  - given: {appliance: split, rated_capacity: 3, L_WAd_outdoor: 55, L_WA_outdoor: 57}
    expect: {outdoor-paperwork: fail}
  - given: {appliance: split, rated_capacity: 3, L_WAd_outdoor: 55, L_WA_outdoor: 55.4}
    expect: {outdoor-paperwork: pass}
  - given: {appliance: split, rated_capacity: 3, L_WAd_outdoor: 55, L_WA_outdoor: 55.5}
    expect: {outdoor-paperwork: fail}
  - given: {appliance: split, rated_capacity: 3, L_WAd_outdoor: 55, label_level_outdoor: 55}
    expect: {outdoor-published: pass}
  - given: {appliance: split, rated_capacity: 3, L_WAd_outdoor: 55, label_level_outdoor: 54}
    expect: {outdoor-published: fail}
  - given: {appliance: split, rated_capacity: 3, L_WAd_outdoor: {value: 55, tests: [55]}, label_level_outdoor: 54}
    expect: {outdoor-verification: fail}
  # What is given for a unit counts, whatever the placement or the type of appliance.
  - given: {appliance: split, rated_capacity: 3, placement: indoor, L_WAd_indoor: 50}
    expect: {indoor: pass, outdoor: not_applicable}
  - given: {appliance: split, rated_capacity: 3, placement: indoor, L_WAd_indoor: 50, L_WAd_outdoor: 66}
    expect: {outdoor: fail}
  - given: {appliance: split, rated_capacity: 3, placement: indoor, L_WAd_indoor: 50, L_WAd_outdoor: {tests: [80]}}
    expect: {outdoor: indeterminate, outdoor-verification: indeterminate}
  - given: {appliance: single_duct, rated_capacity: 3, L_WAd_indoor: 60, L_WAd_outdoor: 65}
    expect: {indoor: pass, outdoor: not_applicable}
  - given: {appliance: single_duct, rated_capacity: 3, L_WAd_indoor: 61, L_WAd_outdoor: 65}
    expect: {indoor: indeterminate}
  - given: {appliance: single_duct, rated_capacity: 3, L_WAd_indoor: 60, L_WAd_outdoor: 66}
    expect: {indoor: indeterminate}
  - {given: {appliance: single_duct, rated_capacity: 3, L_WAd_indoor: 66, L_WAd_outdoor: 60}, expect: {indoor: fail}}
  - given: {appliance: single_duct, rated_capacity: 3, L_WAd_indoor: 60, L_WAd_outdoor: {value: 60, tests: [70, 70,
      70, 70]}}
    expect: {outdoor-verification: fail}
  - given: {appliance: single_duct, rated_capacity: 3, placement: both, L_WAd_indoor: 64}
    expect: {indoor: indeterminate}
  - given: {appliance: single_duct, rated_capacity: 12.1, L_WAd_indoor: 70, L_WAd_outdoor: 75}
    expect: {indoor: not_applicable}
  - {given: {appliance: single_duct, rated_capacity: 3, placement: outdoor}, expect: {indoor: indeterminate}}
  # Exclusions.
  - given: {appliance: split, rated_capacity: 3, excluded_as: non_electric, L_WAd_indoor: 70}
    expect: {indoor: not_applicable}
  - given: {appliance: split, rated_capacity: 3, excluded_as: not_air_to_air, L_WAd_indoor: 70}
    expect: {indoor: not_applicable}
  - given: {appliance: single_duct, rated_capacity: 3, excluded_as: not_air_to_air, L_WAd_indoor: 60}
    expect: {indoor: indeterminate}
  # A level that names neither unit.
  - given: {appliance: split, rated_capacity: 8, L_WAd_outdoor: 62, label_level: 61}
    expect: {outdoor: {reason: conflicting_data}}
  - {given: {appliance: split, rated_capacity: 8, L_WAd_outdoor: 62, label_level: 62}, expect: {outdoor: pass}}
  - given: {appliance: split, rated_capacity: 8, L_WAd_outdoor: 62, L_WAd: 80}
    expect: {outdoor: {reason: conflicting_data}}
  - {given: {appliance: split, rated_capacity: 8, L_WAd_outdoor: 62, L_WAd: 62}, expect: {outdoor: pass}}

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

translations:
  - {en: air conditioning, fr: climatisation, de: Klimaanlage}
  - {en: aircon, fr: clim, de: Klimagerät}
  - en: Sound power of air conditioners (Regulation (EU) No 206/2012)
    fr: Puissance acoustique des climatiseurs (règlement (UE) n° 206/2012)
    de: Schallleistung von Raumklimageräten (Verordnung (EU) Nr. 206/2012)
  - en: Commission Regulation (EU) No 206/2012, Annex I and Annex III
    fr: Règlement (UE) n° 206/2012 de la Commission, annexe I et annexe III
    de: Verordnung (EU) Nr. 206/2012 der Kommission, Anhang I und Anhang III
  - {en: consolidated text of 2017-01-09, fr: texte consolidé du 2017-01-09, de: konsolidierte Fassung vom 2017-01-09}
  - en: >-
      Declared levels are compared as they stand. A split unit needs both levels, unless placement says otherwise. A
      single or double duct has no outdoor unit: with an outdoor level, it passes only if it would pass as a split unit
      too. Market surveillance's results go in L_WAd_indoor.tests and L_WAd_outdoor.tests, in the order tested. Comfort
      fans have no limit, and are not checked.
    fr: >-
      Les niveaux déclarés sont comparés tels quels. Un climatiseur split exige les deux niveaux, sauf indication
      contraire de placement. Un appareil à simple ou double conduit n'a pas d'unité extérieure : avec un niveau
      extérieur, il n'est conforme que s'il l'est aussi comme split. Les résultats de la surveillance du marché vont
      dans L_WAd_indoor.tests et L_WAd_outdoor.tests, dans l'ordre des essais. Les ventilateurs de confort n'ont pas de
      limite et ne sont pas vérifiés.
    de: >-
      Angegebene Pegel werden unverändert verglichen. Ein Splitgerät braucht beide Pegel, sofern placement nichts
      anderes sagt. Ein Ein- oder Zweikanalgerät hat keine Außeneinheit: Mit einem Außenpegel besteht es nur, wenn es
      auch als Splitgerät bestünde. Ergebnisse der Marktüberwachung gehören in L_WAd_indoor.tests und
      L_WAd_outdoor.tests, in der Reihenfolge der Prüfung. Komfortventilatoren haben keinen Grenzwert und werden nicht
      geprüft.
  - {en: air conditioner, fr: climatiseur, de: Raumklimagerät}
  - {en: split air conditioner, fr: climatiseur split, de: Split-Klimaanlage}
  - {en: portable air conditioner, fr: climatiseur mobile, de: mobiles Klimagerät}
  - {en: single duct air conditioner, fr: climatiseur à simple conduit, de: Einkanal-Raumklimagerät}
  - {en: double duct air conditioner, fr: climatiseur à double conduit, de: Zweikanal-Raumklimagerät}
  - {en: air-to-air heat pump, fr: pompe à chaleur air-air, de: Luft-Luft-Wärmepumpe}
  - {en: Articles 1 and 3, fr: articles 1er et 3, de: Artikel 1 und 3}
  - en: the regulation covers air conditioners up to 12 kW
    fr: le règlement couvre les climatiseurs jusqu'à 12 kW
    de: die Verordnung gilt für Raumklimageräte bis 12 kW
  - {en: Article 1(1), fr: "article 1er, paragraphe 1", de: Artikel 1 Absatz 1}
  - en: the regulation excludes this kind of product
    fr: le règlement exclut ce type de produit
    de: die Verordnung nimmt diese Art von Produkt aus
  - {en: Article 1(2), fr: "article 1er, paragraphe 2", de: Artikel 1 Absatz 2}
  - {en: type of appliance, fr: type d'appareil, de: Geräteart}
  - {en: split or other air conditioner, fr: climatiseur split ou autre, de: Splitgerät oder anderes Raumklimagerät}
  - {en: single duct, fr: simple conduit, de: Einkanal-Raumklimagerät}
  - {en: double duct, fr: double conduit, de: Zweikanal-Raumklimagerät}
  - {en: rated capacity, fr: puissance nominale, de: Nennleistung}
  - en: For cooling, or for heating if the product cannot cool.
    fr: En refroidissement, ou en chauffage si le produit ne refroidit pas.
    de: Für das Kühlen, oder für das Heizen, wenn das Produkt nicht kühlen kann.
  - {en: ground of exclusion, fr: motif d'exclusion, de: Ausschlussgrund}
  - en: Leave it blank for a product that the regulation covers.
    fr: À laisser vide pour un produit couvert par le règlement.
    de: Bleibt leer bei einem Produkt, für das die Verordnung gilt.
  - {en: none, fr: aucun, de: keiner}
  - {en: uses energy other than electricity, fr: utilise une énergie non électrique, de: nutzt nichtelektrische Energie}
  - en: uses no air on one side or on both
    fr: n'utilise pas l'air d'un côté ou des deux
    de: nutzt auf einer oder beiden Seiten keine Luft
  - en: Highest sound power levels, except for single and double ducts
    fr: Niveaux de puissance acoustique maximaux, hors simples et doubles conduits
    de: Höchste Schallleistungspegel, außer für Ein- und Zweikanalgeräte
  - en: Annex I, point 2(b), Table 5
    fr: annexe I, point 2 b), tableau 5
    de: Anhang I Nummer 2 Buchstabe b Tabelle 5
  - {en: limit indoors for a split unit, fr: limite à l'intérieur pour un split, de: Grenzwert innen für ein Splitgerät}
  - {en: limit outdoors, fr: limite à l'extérieur, de: Grenzwert außen}
  - en: it is a single or double duct
    fr: c'est un appareil à simple ou double conduit
    de: es ist ein Ein- oder Zweikanalgerät
  - {en: Article 2(2) and (3), fr: "article 2, points 2) et 3)", de: Artikel 2 Nummern 2 und 3}
  - en: it is excluded from the scope
    fr: il est exclu du champ d'application
    de: es ist vom Geltungsbereich ausgenommen
  - {en: it has an indoor unit, fr: il a une unité intérieure, de: es hat eine Inneneinheit}
  - {en: it has an outdoor unit, fr: il a une unité extérieure, de: es hat eine Außeneinheit}
  - {en: limit indoors, fr: limite à l'intérieur, de: Grenzwert innen}
  - {en: "Annex I, point 2", fr: "annexe I, point 2", de: Anhang I Nummer 2}
  - en: Annex I, point 2(a), Table 3
    fr: annexe I, point 2 a), tableau 3
    de: Anhang I Nummer 2 Buchstabe a Tabelle 3
  - en: it is a single or double duct within the scope
    fr: c'est un appareil à simple ou double conduit couvert par le règlement
    de: es ist ein Ein- oder Zweikanalgerät im Geltungsbereich
  - en: it meets both limits for a split unit
    fr: il respecte les deux limites d'un split
    de: es hält beide Grenzwerte für ein Splitgerät ein
  - {en: Sound power level indoors, fr: Niveau de puissance acoustique à l'intérieur, de: Schallleistungspegel innen}
  - en: a single or double duct has no outdoor unit, yet it has an outdoor level and misses a split unit's limit
    fr: >-
      un appareil à simple ou double conduit n'a pas d'unité extérieure, or il a un niveau extérieur et dépasse une
      limite des splits
    de: >-
      ein Ein- oder Zweikanalgerät hat keine Außeneinheit, doch es hat einen Außenpegel und verfehlt einen Grenzwert für
      Splitgeräte
  - en: a single or double duct stands wholly indoors, which the placement denies
    fr: un appareil à simple ou double conduit est entièrement à l'intérieur, ce que l'emplacement contredit
    de: ein Ein- oder Zweikanalgerät steht ganz im Raum, dem widerspricht die Aufstellung
  - en: a single or double duct uses air on both sides, which the ground of exclusion denies
    fr: un appareil à simple ou double conduit utilise l'air des deux côtés, ce que le motif d'exclusion contredit
    de: ein Ein- oder Zweikanalgerät nutzt auf beiden Seiten Luft, dem widerspricht der Ausschlussgrund
  - {en: Sound power level outdoors, fr: Niveau de puissance acoustique à l'extérieur, de: Schallleistungspegel außen}
  - {en: "Annex I, point 2(b)", fr: "annexe I, point 2 b)", de: Anhang I Nummer 2 Buchstabe b}
  - en: Market surveillance's tests confirm the declared level indoors
    fr: Les essais de la surveillance du marché confirment le niveau déclaré à l'intérieur
    de: Die Prüfungen der Marktüberwachung bestätigen den angegebenen Pegel innen
  - {en: Annex III, fr: annexe III, de: Anhang III}
  - en: Market surveillance's tests confirm the declared level outdoors
    fr: Les essais de la surveillance du marché confirment le niveau déclaré à l'extérieur
    de: Die Prüfungen der Marktüberwachung bestätigen den angegebenen Pegel außen
  - en: The declared level indoors is no lower than the maker's own measurement
    fr: Le niveau déclaré à l'intérieur n'est pas inférieur à la mesure du fabricant
    de: Der angegebene Pegel innen liegt nicht unter der eigenen Messung des Herstellers
  - {en: "Annex III, point 2(a)", fr: "annexe III, point 2 a)", de: Anhang III Nummer 2 Buchstabe a}
  - en: The declared level outdoors is no lower than the maker's own measurement
    fr: Le niveau déclaré à l'extérieur n'est pas inférieur à la mesure du fabricant
    de: Der angegebene Pegel außen liegt nicht unter der eigenen Messung des Herstellers
  - en: The published level indoors is no lower than the declared one
    fr: Le niveau publié à l'intérieur n'est pas inférieur au niveau déclaré
    de: Der veröffentlichte Pegel innen liegt nicht unter dem angegebenen
  - {en: "Annex III, point 2(b)", fr: "annexe III, point 2 b)", de: Anhang III Nummer 2 Buchstabe b}
  - en: The published level outdoors is no lower than the declared one
    fr: Le niveau publié à l'extérieur n'est pas inférieur au niveau déclaré
    de: Der veröffentlichte Pegel außen liegt nicht unter dem angegebenen
  - en: EPREL, air conditioners
    fr: EPREL, climatiseurs
    de: EPREL, Raumklimageräte
  - en: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export; the design cooling
      load stands for the rated capacity, which EPREL has only for single and double ducts
    fr: >-
      les noms des champs proviennent de copies du schéma d'EPREL faites par des tiers, et n'ont pas été essayés sur
      une exportation ; la charge frigorifique nominale tient lieu de puissance nominale, qu'EPREL ne donne que pour
      les appareils à simple ou double conduit
    de: >-
      die Feldnamen stammen aus fremden Kopien des EPREL-Schemas und wurden an keinem Export erprobt; die
      Auslegungskühllast steht für die Nennleistung, die EPREL nur für Ein- und Zweikanalgeräte führt
