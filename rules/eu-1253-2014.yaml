format: 1
title: "Sound power of ventilation units (Regulation (EU) No 1253/2014)"
source: Commission Regulation (EU) No 1253/2014, Annex II and Annex VI
version: as adopted, with the verification annex of Regulation (EU) 2016/2282
notes: >-
  Only residential units of 30 W or more that are non-ducted, or have one duct connection on either air side, have a
  limit. The others need only state their level truly. Give max_flow and electric_power; without them, use decides and
  30 W or more is assumed. Declared levels are compared as they stand. Market surveillance's results go in
  L_WAd.tests, in the order tested.
covers: [ventilation unit, residential ventilation unit, non-residential ventilation unit, extractor fan,
  heat recovery ventilation, air handling unit,
  MVHR unit]
uses: [shared/label-level, shared/eu-verification]
added: [electric_power, max_flow, excluded_as, is_excluded, is_residential, is_below_30_W,
  label_is_in_order]

scope:
  source: Articles 1, 3 and 4
  valid_from: 2016-01-01
  exempt:
    - {when: is_excluded, because: the regulation excludes this kind of product, source: Article 1(2)}

inputs:
  use:
    title: declared use
    meaning: Residential if the maker declares the unit to be for that use alone.
    choices:
      residential: {title: residential, aliases: [RVU, Wohnraumlüftung, WLA, résidentiel, UVR]}
      non_residential: {title: non-residential, aliases: [NRVU, Nichtwohnraumlüftung, NWLA, non résidentiel, UVNR]}
    aliases: [Verwendung, usage]
  ducting:
    title: duct connections
    choices:
      non_ducted: {title: non-ducted, aliases: [ohne Kanalanschluss, sans gaine, non gainé]}
      one_duct_connection: {title: one duct connection, aliases: [ein Kanalanschluss, un seul raccordement]}
      ducted: {title: ducted, aliases: [beidseitiger Kanalanschluss, gainé des deux côtés]}
    aliases: [duct connection, Kanalanschluss, raccordement aux gaines]
  units_per_year:
    title: units built a year
    meaning: Needed only if an authority's first test fails.
    above: 0
    aliases: [Stückzahl pro Jahr, unités par an]
  electric_power:
    title: electric power input per air stream
    meaning: >-
      That of the whole unit if it is unidirectional, and that of the stream which draws more if it is bidirectional.
    unit: W
    min: 1  # so that a figure in kW is not taken for a small fan's
    aliases: [electric power input, electric power input per air stream, elektrische Eingangsleistung,
      puissance électrique absorbée]
  max_flow:
    title: maximum flow rate
    unit: m³/h
    above: 0
    aliases: [maximum flow rate, maximum flow, höchster Luftvolumenstrom, maximaler Luftvolumenstrom, débit maximal]
  excluded_as:
    title: ground of exclusion
    meaning: Leave it blank for a product that the regulation covers. Extreme conditions are those of Article 1(2)(f).
    aliases: [ground of exclusion, Ausschlussgrund, motif d'exclusion]
    choices:
      none: {title: none, aliases: ["no", not excluded, nein, keine, keiner, non, aucun, aucune]}
      fan_with_housing: {title: fan with only a housing}
      explosive_atmosphere: {title: only for explosive atmospheres}
      emergency: {title: only for emergencies}
      extreme_conditions: {title: only for extreme conditions}
      heat_pump_recovery: {title: has a heat exchanger and a heat pump for heat recovery}
      range_hood: {title: range hood}

values:
  is_excluded:
    title: it is excluded from the scope
    source: Article 1(2)
    value: given(excluded_as) and excluded_as != "none"
  is_residential:
    title: it is a residential unit in law
    source: Article 2(2) and (3)
    cases:
      - {when: given(max_flow) and max_flow <= 250, value: true}
      - {when: given(max_flow) and 250 < max_flow <= 1000, value: use == "residential"}
      - {when: given(max_flow) and max_flow > 1000, value: false}
      - when: use == "residential"
        value: true
        assumption: a residential unit of no stated maximum flow rate moves 1000 m³/h or less
      - value: false
        assumption: a non-residential unit of no stated maximum flow rate moves more than 250 m³/h
  is_below_30_W:
    title: it draws less than 30 W per air stream
    source: Article 1(2)(a) and (b)
    cases:
      - {when: given(electric_power), value: electric_power < 30}
      - {value: false, assumption: a unit of no stated electric power input draws 30 W or more per air stream}
  has_limit:
    title: it has a sound power limit
    source: Annex II
    value: is_residential and ducting != "ducted" and not is_below_30_W
  limit:
    title: limit
    unit: dB
    source: Annex II
    cases:
      - {value: 45, valid_from: 2016-01-01, valid_until: 2017-12-31, source: "Annex II, point 1"}
      - {value: 40, valid_from: 2018-01-01, source: "Annex II, point 2"}
  tolerance:
    title: verification tolerance
    unit: dB
    source: Annex VI, Table 1
    cases:
      - {when: is_residential, value: 2}
      - {value: 5}
  series_production:
    title: five or more are built a year
    source: Annex VI, point 4
    cases:
      - {when: given(units_per_year), value: units_per_year >= 5}
      - {value: true, assumption: a model is built five times a year or more unless units_per_year says otherwise}
  label_is_in_order:
    title: any published level covers the declared one
    value: not given(label_level) or label_level >= round(L_WAd) or label_level >= L_WAd

requirements:
  - id: limit
    title: Sound power level
    source: Annex II
    exempt:
      - when: ducting == "ducted" or not is_residential
        because: the regulation sets no sound power limit for ducted or non-residential units
        source: Annexes II and III
      - when: is_below_30_W
        because: below 30 W per air stream, a unit need only state its level
        source: Article 1(2)(a) and (b)
    warnings:
      - when: given(use) and given(max_flow) and use == "non_residential" and max_flow <= 250
        because: up to 250 m³/h a unit is residential, whatever its declared use
        source: Article 2(2)
      - when: given(use) and given(max_flow) and use == "residential" and max_flow > 1000
        because: above 1000 m³/h a unit is non-residential, whatever its declared use
        source: Article 2(3)
    require: L_WAd <= limit

  - id: verification
    follows: verification
    source: Annex VI
    with:
      tolerance: tolerance
      papers_are_in_order: (not has_limit or L_WAd <= limit) and label_is_in_order
    verify: {points: {paperwork: [2(a), 2(b)], first_unit: [1, 2(c)]}, retest_when: series_production}

  - id: paperwork
    follows: paperwork
    source: Annex VI, point 2(a)
    with: {has_limit: has_limit}

  - id: published
    follows: published
    source: Annex VI, point 2(b)
    with: {published: label_level, has_limit: has_limit}

examples:
  - {on: 2015-12-31, given: {use: residential, ducting: non_ducted, L_WAd: 50}, expect: {limit: not_applicable}}
  - on: 2017-12-31
    given: {use: residential, ducting: non_ducted, L_WAd: 45}
    expect: {limit: {verdict: pass, upper: 45}}
  - on: 2018-01-01
    given: {use: residential, ducting: one_duct_connection, L_WAd: 41}
    expect: {limit: {verdict: fail, upper: 40}}
  - {given: {use: residential, ducting: ducted, L_WAd: 55}, expect: {limit: not_applicable}}
  - given: {use: non_residential, L_WAd: {value: 60, tests: [65]}}
    expect: {limit: not_applicable, verification: pass}
  - {given: {use: non_residential, units_per_year: 4, L_WAd: {value: 60, tests: [65.1]}}, expect: {verification: fail}}
  - given: {use: non_residential, units_per_year: 5, L_WAd: {value: 60, tests: [65.1]}}
    expect: {verification: indeterminate}
  - {given: {use: residential, ducting: non_ducted, L_WAd: {value: 40, tests: [42]}}, expect: {verification: pass}}
  - given: {use: residential, ducting: non_ducted, L_WAd: {value: 40, tests: [42.1]}}
    expect: {verification: {reason: more_tests_needed}}
  - given: {use: residential, ducting: non_ducted, L_WAd: {value: 40, tests: [42.1, 41.5, 42, 42.5]}}
    expect: {verification: pass}
  - given: {use: residential, ducting: non_ducted, L_WAd: {value: 40, tests: [42.1, 42, 42, 42.3]}}
    expect: {verification: fail}
  - on: 2016-01-01
    given: {use: residential, ducting: non_ducted, L_WAd: 46}
    expect: {limit: {verdict: fail, upper: 45}}
  # No limit below 30 W.
  - {given: {use: residential, ducting: non_ducted, electric_power: 29, L_WAd: 47}, expect: {limit: not_applicable}}
  - {given: {use: residential, ducting: non_ducted, electric_power: 30, L_WAd: 47}, expect: {limit: fail}}
  - {given: {use: residential, ducting: non_ducted, electric_power: 0.06, L_WAd: 47}, expect: {limit: indeterminate}}
  - given: {use: residential, ducting: non_ducted, electric_power: 8, L_WAd: {value: 47, tests: [49]}}
    expect: {verification: pass}
  # The flow decides which units are residential, for the limit and for the tolerance.
  - given: {use: non_residential, ducting: non_ducted, electric_power: 30, max_flow: 200, L_WAd: 47}
    expect: {limit: fail}
  - given: {use: non_residential, ducting: non_ducted, electric_power: 30, max_flow: 250, L_WAd: 47}
    expect: {limit: fail}
  - given: {use: non_residential, ducting: non_ducted, electric_power: 30, max_flow: 251, L_WAd: 47}
    expect: {limit: not_applicable}
  - {given: {use: residential, ducting: non_ducted, max_flow: 1000, L_WAd: 47}, expect: {limit: fail}}
  - {given: {use: residential, ducting: non_ducted, max_flow: 1001, L_WAd: 47}, expect: {limit: not_applicable}}
  - {given: {ducting: non_ducted, max_flow: 250, L_WAd: 40}, expect: {limit: pass}}
  - {given: {ducting: non_ducted, max_flow: 251, L_WAd: 40}, expect: {limit: indeterminate}}
  - {given: {use: non_residential, ducting: non_ducted, max_flow: large, L_WAd: 47}, expect: {limit: indeterminate}}
  - given: {use: non_residential, ducting: ducted, max_flow: 250, L_WAd: {value: 50, tests: [53]}}
    expect: {verification: {reason: more_tests_needed}}
  - given: {use: residential, ducting: ducted, max_flow: 1001, L_WAd: {value: 50, tests: [55]}}
    expect: {verification: pass}
  # The paperwork needs no test, and no limit.
  - {given: {use: residential, ducting: non_ducted, L_WAd: 38, L_WA: 38.4}, expect: {paperwork: pass}}
  - {given: {use: residential, ducting: non_ducted, L_WAd: 38, L_WA: 38.5}, expect: {paperwork: fail}}
  - given: {use: residential, ducting: non_ducted, electric_power: 8, L_WAd: 47, L_WA: 46}
    expect: {paperwork: not_applicable}
  - given: {use: residential, ducting: non_ducted, electric_power: 8, L_WAd: 47, L_WA: 47.5}
    expect: {paperwork: fail}
  - given: {use: residential, ducting: non_ducted, electric_power: 8, L_WAd: 47, label_level: 47}
    expect: {published: not_applicable}
  - given: {use: residential, ducting: non_ducted, electric_power: 8, L_WAd: 47, label_level: 46}
    expect: {published: fail}
  - {given: {use: residential, ducting: non_ducted, L_WAd: 38, label_level: 38}, expect: {published: pass}}
  - given: {use: residential, ducting: non_ducted, L_WAd: {value: 38, tests: [38]}, label_level: 37}
    expect: {published: fail, verification: fail}
  # Exclusions.
  - given: {use: residential, ducting: non_ducted, excluded_as: fan_with_housing, L_WAd: 47}
    expect: {limit: not_applicable}
  - given: {use: residential, ducting: non_ducted, excluded_as: explosive_atmosphere, L_WAd: 47}
    expect: {limit: not_applicable}
  - {given: {use: residential, ducting: non_ducted, excluded_as: emergency, L_WAd: 47}, expect: {limit: not_applicable}}
  - given: {use: residential, ducting: non_ducted, excluded_as: extreme_conditions, L_WAd: 47}
    expect: {limit: not_applicable}
  - given: {use: residential, ducting: non_ducted, excluded_as: heat_pump_recovery, L_WAd: 47}
    expect: {limit: not_applicable}
  - given: {use: residential, ducting: non_ducted, excluded_as: range_hood, L_WAd: 47}
    expect: {limit: not_applicable}
  - {given: {use: residential, ducting: non_ducted, excluded_as: none, L_WAd: 47}, expect: {limit: fail}}

exports:
  - title: EPREL, residential ventilation units
    recognised_by: [eprelRegistrationNumber, supplierOrTrademark, modelIdentifier]
    only_if: {productGroup: [residentialventilationunits]}
    map:
      soundPowerLevel: L_WAd
    unverified: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export; give use and
      ducting, since ductedUnit does not tell a unit with one duct connection, which has a limit

translations:
  - {en: MVHR unit, fr: VMC double flux, de: Lüfter mit Wärmerückgewinnung}
  - en: Sound power of ventilation units (Regulation (EU) No 1253/2014)
    fr: Puissance acoustique des unités de ventilation (règlement (UE) n° 1253/2014)
    de: Schallleistung von Lüftungsanlagen (Verordnung (EU) Nr. 1253/2014)
  - en: Commission Regulation (EU) No 1253/2014, Annex II and Annex VI
    fr: Règlement (UE) n° 1253/2014 de la Commission, annexe II et annexe VI
    de: Verordnung (EU) Nr. 1253/2014 der Kommission, Anhang II und Anhang VI
  - en: as adopted, with the verification annex of Regulation (EU) 2016/2282
    fr: texte adopté, avec l'annexe de vérification issue du règlement (UE) 2016/2282
    de: ursprüngliche Fassung, mit dem Anhang zur Nachprüfung aus der Verordnung (EU) 2016/2282
  - en: >-
      Only residential units of 30 W or more that are non-ducted, or have one duct connection on either air side, have a
      limit. The others need only state their level truly. Give max_flow and electric_power; without them, use decides
      and 30 W or more is assumed. Declared levels are compared as they stand. Market surveillance's results go in
      L_WAd.tests, in the order tested.
    fr: >-
      Seules ont une limite les unités résidentielles de 30 W ou plus, sans gaine ou à un seul raccordement côté
      soufflage ou extraction. Les autres doivent seulement indiquer fidèlement leur niveau. Indiquez max_flow et
      electric_power ; à défaut, use décide et 30 W ou plus sont supposés. Les niveaux déclarés sont comparés tels
      quels. Les résultats de la surveillance du marché vont dans L_WAd.tests, dans l'ordre des essais.
    de: >-
      Einen Grenzwert haben nur Wohnraumlüftungsanlagen ab 30 W ohne Kanalanschluss oder mit einem Anschluss auf der Zu-
      oder Abluftseite. Die übrigen müssen ihren Pegel nur zutreffend angeben. Geben Sie max_flow und electric_power an;
      sonst entscheidet use, und es werden mindestens 30 W angenommen. Angegebene Pegel werden unverändert verglichen.
      Ergebnisse der Marktüberwachung gehören in L_WAd.tests, in der Reihenfolge der Prüfung.
  - {en: ventilation unit, fr: unité de ventilation, de: Lüftungsanlage}
  - {en: residential ventilation unit, fr: unité de ventilation résidentielle, de: Wohnraumlüftungsanlage}
  - {en: non-residential ventilation unit, fr: unité de ventilation non résidentielle, de: Nichtwohnraumlüftungsanlage}
  - {en: extractor fan, fr: extracteur d'air, de: Abluftventilator}
  - {en: heat recovery ventilation, fr: VMC double flux, de: Lüftungsgerät mit Wärmerückgewinnung}
  - {en: air handling unit, fr: centrale de traitement d'air, de: raumlufttechnisches Gerät}
  - {en: "Articles 1, 3 and 4", fr: "articles 1er, 3 et 4", de: "Artikel 1, 3 und 4"}
  - en: the regulation excludes this kind of product
    fr: le règlement exclut ce type de produit
    de: die Verordnung nimmt diese Art von Produkt aus
  - {en: Article 1(2), fr: "article 1er, paragraphe 2", de: Artikel 1 Absatz 2}
  - {en: declared use, fr: usage déclaré, de: angegebene Verwendung}
  - en: Residential if the maker declares the unit to be for that use alone.
    fr: Résidentiel si le fabricant déclare l'unité destinée à ce seul usage.
    de: Wohnraumlüftung, wenn der Hersteller die Anlage allein dafür bestimmt.
  - {en: residential, fr: résidentiel, de: Wohnraumlüftung}
  - {en: non-residential, fr: non résidentiel, de: Nichtwohnraumlüftung}
  - {en: duct connections, fr: raccordement aux gaines, de: Kanalanschluss}
  - {en: non-ducted, fr: sans gaine, de: ohne Kanalanschluss}
  - {en: one duct connection, fr: un seul raccordement, de: ein Kanalanschluss}
  - {en: ducted, fr: gainé des deux côtés, de: beidseitiger Kanalanschluss}
  - {en: units built a year, fr: unités fabriquées par an, de: Stückzahl pro Jahr}
  - en: Needed only if an authority's first test fails.
    fr: Nécessaire seulement si le premier essai d'une autorité échoue.
    de: Nur nötig, wenn die erste Prüfung einer Behörde nicht bestanden wird.
  - en: electric power input per air stream
    fr: puissance électrique absorbée par flux d'air
    de: elektrische Eingangsleistung je Luftstrom
  - en: That of the whole unit if it is unidirectional, and that of the stream which draws more if it is bidirectional.
    fr: Celle de toute l'unité en simple flux, et celle du flux qui absorbe le plus en double flux.
    de: Bei einer Richtung die der ganzen Anlage, bei zwei Richtungen die des Luftstroms mit der höheren Leistung.
  - {en: maximum flow rate, fr: débit maximal, de: höchster Luftvolumenstrom}
  - {en: ground of exclusion, fr: motif d'exclusion, de: Ausschlussgrund}
  - en: Leave it blank for a product that the regulation covers. Extreme conditions are those of Article 1(2)(f).
    fr: >-
      À laisser vide pour un produit couvert par le règlement. Les conditions extrêmes sont celles de l'article 1er,
      paragraphe 2, point f).
    de: >-
      Bleibt leer bei einem Produkt, für das die Verordnung gilt. Extreme Bedingungen sind die nach Artikel 1 Absatz 2
      Buchstabe f.
  - {en: none, fr: aucun, de: keiner}
  - {en: fan with only a housing, fr: ventilateur muni d'un simple logement, de: Ventilator nur mit Gehäuse}
  - en: only for explosive atmospheres
    fr: uniquement pour atmosphères explosibles
    de: nur für explosionsgefährdete Bereiche
  - {en: only for emergencies, fr: uniquement pour les cas d'urgence, de: nur für Notfälle}
  - {en: only for extreme conditions, fr: uniquement pour conditions extrêmes, de: nur für extreme Bedingungen}
  - en: has a heat exchanger and a heat pump for heat recovery
    fr: comporte un échangeur et une pompe à chaleur de récupération
    de: hat Wärmetauscher und Wärmepumpe zur Wärmerückgewinnung
  - {en: range hood, fr: hotte, de: Dunstabzugshaube}
  - en: it is excluded from the scope
    fr: il est exclu du champ d'application
    de: es ist vom Geltungsbereich ausgenommen
  - en: it is a residential unit in law
    fr: c'est en droit une unité résidentielle
    de: sie ist rechtlich eine Wohnraumlüftungsanlage
  - {en: Article 2(2) and (3), fr: "article 2, points 2) et 3)", de: Artikel 2 Nummern 2 und 3}
  - en: a residential unit of no stated maximum flow rate moves 1000 m³/h or less
    fr: une unité résidentielle sans débit maximal indiqué a un débit de 1000 m³/h au plus
    de: eine Wohnraumlüftungsanlage ohne genannten Luftvolumenstrom fördert höchstens 1000 m³/h
  - en: a non-residential unit of no stated maximum flow rate moves more than 250 m³/h
    fr: une unité non résidentielle sans débit maximal indiqué a un débit supérieur à 250 m³/h
    de: eine Nichtwohnraumlüftungsanlage ohne genannten Luftvolumenstrom fördert mehr als 250 m³/h
  - en: it draws less than 30 W per air stream
    fr: elle absorbe moins de 30 W par flux d'air
    de: sie nimmt weniger als 30 W je Luftstrom auf
  - en: Article 1(2)(a) and (b)
    fr: article 1er, paragraphe 2, points a) et b)
    de: Artikel 1 Absatz 2 Buchstaben a und b
  - en: a unit of no stated electric power input draws 30 W or more per air stream
    fr: une unité sans puissance électrique indiquée absorbe 30 W ou plus par flux d'air
    de: eine Anlage ohne genannte Eingangsleistung nimmt mindestens 30 W je Luftstrom auf
  - en: it has a sound power limit
    fr: elle a une limite de puissance acoustique
    de: für sie gilt ein Grenzwert der Schallleistung
  - {en: Annex II, fr: annexe II, de: Anhang II}
  - {en: limit, fr: limite, de: Grenzwert}
  - {en: "Annex II, point 1", fr: "annexe II, point 1", de: Anhang II Nummer 1}
  - {en: "Annex II, point 2", fr: "annexe II, point 2", de: Anhang II Nummer 2}
  - {en: verification tolerance, fr: tolérance de contrôle, de: Prüftoleranz}
  - {en: "Annex VI, Table 1", fr: "annexe VI, tableau 1", de: Anhang VI Tabelle 1}
  - en: five or more are built a year
    fr: cinq ou plus sont fabriquées par an
    de: jährlich werden mindestens fünf gebaut
  - {en: "Annex VI, point 4", fr: "annexe VI, point 4", de: Anhang VI Nummer 4}
  - en: a model is built five times a year or more unless units_per_year says otherwise
    fr: un modèle est fabriqué cinq fois par an ou plus, sauf indication contraire de units_per_year
    de: ein Modell wird mindestens fünfmal im Jahr gebaut, sofern units_per_year nichts anderes sagt
  - en: any published level covers the declared one
    fr: tout niveau publié couvre le niveau déclaré
    de: ein veröffentlichter Pegel deckt den angegebenen ab
  - {en: Sound power level, fr: Niveau de puissance acoustique, de: Schallleistungspegel}
  - en: the regulation sets no sound power limit for ducted or non-residential units
    fr: le règlement ne fixe aucune limite de puissance acoustique pour les unités gainées ou non résidentielles
    de: die Verordnung setzt für Anlagen mit Kanalanschluss und für Nichtwohnraumlüftungsanlagen keinen Grenzwert
  - {en: Annexes II and III, fr: annexes II et III, de: Anhänge II und III}
  - en: below 30 W per air stream, a unit need only state its level
    fr: en dessous de 30 W par flux d'air, une unité doit seulement indiquer son niveau
    de: unter 30 W je Luftstrom muss eine Anlage ihren Pegel nur angeben
  - en: up to 250 m³/h a unit is residential, whatever its declared use
    fr: jusqu'à 250 m³/h, une unité est résidentielle quel que soit son usage déclaré
    de: bis 250 m³/h ist jede Anlage eine Wohnraumlüftungsanlage, ungeachtet der angegebenen Verwendung
  - {en: Article 2(2), fr: "article 2, point 2)", de: Artikel 2 Nummer 2}
  - en: above 1000 m³/h a unit is non-residential, whatever its declared use
    fr: au-delà de 1000 m³/h, une unité est non résidentielle quel que soit son usage déclaré
    de: über 1000 m³/h ist jede Anlage eine Nichtwohnraumlüftungsanlage, ungeachtet der angegebenen Verwendung
  - {en: Article 2(3), fr: "article 2, point 3)", de: Artikel 2 Nummer 3}
  - {en: Annex VI, fr: annexe VI, de: Anhang VI}
  - {en: "Annex VI, point 2(a)", fr: "annexe VI, point 2 a)", de: Anhang VI Nummer 2 Buchstabe a}
  - {en: "Annex VI, point 2(b)", fr: "annexe VI, point 2 b)", de: Anhang VI Nummer 2 Buchstabe b}
  - en: EPREL, residential ventilation units
    fr: EPREL, unités de ventilation résidentielles
    de: EPREL, Wohnraumlüftungsgeräte
  - en: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export; give use and
      ducting, since ductedUnit does not tell a unit with one duct connection, which has a limit
    fr: >-
      les noms des champs proviennent de copies du schéma d'EPREL faites par des tiers, et n'ont pas été essayés sur
      une exportation ; indiquez l'usage et le raccordement, car « ductedUnit » ne distingue pas une unité à un seul
      raccordement, qui a une limite
    de: >-
      die Feldnamen stammen aus fremden Kopien des EPREL-Schemas und wurden an keinem Export erprobt; geben Sie
      Verwendung und Kanalanschluss an, denn „ductedUnit“ weist ein Gerät mit nur einem Kanalanschluss nicht aus, das
      einen Grenzwert hat
