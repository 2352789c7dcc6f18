format: 1
title: "Energy label noise class of tumble dryers (Regulation (EU) 2023/2534)"
source: Commission Delegated Regulation (EU) 2023/2534, Annex II and Annex IX
version: as adopted, applying from 1 July 2025; labels had to be supplied from 1 March 2025
covers: [tumble dryer, household tumble dryer, condenser dryer, clothes drier]
notes: >-
  The class is read from the declared level, rounded to a whole decibel. The level is that of the eco programme's drying
  cycle at full load. Give a row for each drum, unless the drums share a casing and can only run together. Give the
  level of the technical documentation as L_WAd, and the class on the label as noise_class. Optional: the maker's own
  measurement as L_WA, the level on the label as label_level, and market surveillance's results, in order, as
  L_WAd.tests. There is no limit.

uses: [shared/noise-class, shared/eu-verification]

inputs:
  excluded_as:
    title: exclusion from the scope
    aliases: [ausgenommen als, exclu en tant que]
    choices:
      not_excluded: {title: not excluded, aliases: [none, "no", nein, keine, keiner, non, aucun, aucune]}
      washer_dryer: {title: washer-dryer}
      spin_extractor: {title: spin-extractor, aliases: [spin dryer]}
      machinery: {title: appliance under the machinery directive, aliases: [professional]}
      battery_operated: {title: battery appliance whose mains converter is sold separately}
  test_moisture:
    title: final moisture in the authority's tests
    meaning: The first unit's average final moisture content, or the highest of the three further units'.
    unit: "%"
    min: -10
    max: 60
    aliases: [final moisture, final moisture content, Endfeuchte, Endfeuchtegehalt, humidité finale]

values:
  correct_class:
    title: class that the level gives
    source: Annex II
    cases:
      - {when: level <= 60, value: '"A"'}
      - {when: 60 < level <= 64, value: '"B"'}
      - {when: 64 < level <= 68, value: '"C"'}
      - {when: level > 68, value: '"D"'}
  class_is_no_better:
    title: the label shows no better class than the level gives
    source: Annex IX
    cases:
      - {when: noise_class == "A", value: correct_class == "A"}
      - {when: noise_class == "B", value: 'correct_class in ["A", "B"]'}
      - {when: noise_class == "C", value: correct_class != "D"}
      - {value: true}
  is_excluded:
    title: it is excluded from the scope
    source: Article 1(2)
    value: given(excluded_as) and excluded_as != "not_excluded"

scope:
  valid_from: 2025-07-01
  exempt:
    - when: is_excluded and not carries_label
      because: the regulation does not apply to such a product
      source: Article 1(2)

requirements:
  - id: class
    follows: class
    source: Annex II
    with: {due_class: correct_class, excluded: is_excluded}

  - id: verification
    follows: verification
    source: Annex IX
    with: {tolerance: 2, papers_are_in_order: class_is_no_better and label_level_is_no_lower}
    conflicts:
      - when: given(test_moisture) and test_moisture >= 1.5
        because: >-
          a test counts only below 1.5 % of final moisture; if the first unit misses that, three more are tested, and
          if one of those misses it, the model does not comply
        source: Annex IX, points 6 and 7, and Table 7

  - {id: paperwork, follows: paperwork, source: Annex IX}
  - {id: published, follows: published, source: Annex IX, with: {published: label_level}}

examples:
  - {given: {L_WAd: 60, noise_class: A}, expect: {class: pass}}
  - {given: {L_WAd: 60.4, noise_class: A}, expect: {class: pass}}
  - {given: {L_WAd: 60.5, noise_class: A}, expect: {class: fail}}
  - {given: {L_WAd: 60.5, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 61, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 64, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 64.4, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 64.5, noise_class: B}, expect: {class: fail}}
  - {given: {L_WAd: 64.5, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 65, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 68, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 68.4, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 68.5, noise_class: C}, expect: {class: fail}}
  - {given: {L_WAd: 68.5, noise_class: D}, expect: {class: pass}}
  - {given: {L_WAd: 69, noise_class: D}, expect: {class: pass}}
  - {given: {L_WAd: 60, noise_class: B}, expect: {class: fail}}
  - {given: {L_WAd: 62}, expect: {class: {reason: missing_value}}}
  # The papers are judged without any test.
  - given: {noise_class: B, L_WAd: 62}
    expect: {paperwork: not_applicable, published: not_applicable, verification: not_applicable}
  - {given: {noise_class: B, L_WAd: 62, L_WA: 62.4}, expect: {paperwork: pass}}
  - {given: {noise_class: B, L_WAd: 62, L_WA: 62.5}, expect: {class: pass, paperwork: fail}}
  - {given: {noise_class: B, L_WAd: 62, label_level: 62}, expect: {published: pass}}
  - {given: {noise_class: B, L_WAd: 62, label_level: 61}, expect: {class: pass, published: fail}}
  # Market surveillance.
  - {given: {noise_class: A, L_WAd: {value: 62, tests: [60]}}, expect: {verification: fail}}
  - {given: {noise_class: C, L_WAd: {value: 62, tests: [62]}}, expect: {verification: pass}}
  - {given: {noise_class: B, L_WAd: {value: 62, tests: [62]}, L_WA: 63}, expect: {verification: fail}}
  - {given: {noise_class: B, L_WAd: {value: 62, tests: [62]}, label_level: 61}, expect: {verification: fail}}
  - {given: {noise_class: B, L_WAd: {value: 62, tests: [64]}}, expect: {verification: pass}}
  - {given: {noise_class: B, L_WAd: {value: 62, tests: [64.1]}}, expect: {verification: {reason: more_tests_needed}}}
  - {given: {noise_class: B, L_WAd: {value: 62, tests: [64.1, 63.5, 64, 64.5]}}, expect: {verification: pass}}
  - {given: {noise_class: B, L_WAd: {value: 62, tests: [64.1, 64, 64, 64.3]}}, expect: {verification: fail}}
  - {given: {noise_class: B, L_WAd: {value: 62, tests: [62]}, test_moisture: 1.4}, expect: {verification: pass}}
  - given: {noise_class: B, L_WAd: {value: 62, tests: [62]}, test_moisture: 1.5}
    expect: {verification: indeterminate}
  # The scope.
  - {given: {L_WAd: 62, excluded_as: washer_dryer}, expect: {class: not_applicable}}
  - {given: {L_WAd: 62, excluded_as: spin_extractor}, expect: {class: not_applicable}}
  - {given: {L_WAd: 62, excluded_as: machinery}, expect: {class: not_applicable}}
  - {given: {L_WAd: 62, excluded_as: battery_operated}, expect: {class: not_applicable}}
  - {given: {noise_class: B, L_WAd: 62, excluded_as: washer_dryer}, expect: {class: indeterminate}}
  - {given: {noise_class: A, L_WAd: 62, excluded_as: washer_dryer}, expect: {class: fail}}
  - {given: {noise_class: B, L_WAd: 62, excluded_as: not_excluded}, expect: {class: pass}}
  - {on: 2025-06-30, given: {noise_class: B, L_WAd: 62}, expect: {class: not_applicable}}
  - {on: 2025-07-01, given: {noise_class: B, L_WAd: 62}, expect: {class: pass}}

exports:
  - title: EPREL, tumble dryers
    recognised_by: [eprelRegistrationNumber, supplierOrTrademark, modelIdentifier]
    only_if: {productGroup: [tumbledryers20232534]}
    map:
      noise: L_WAd
      noiseClass: noise_class
    unverified: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export

translations:
  - en: Energy label noise class of tumble dryers (Regulation (EU) 2023/2534)
    fr: Classe de bruit de l'étiquette énergétique des sèche-linge (règlement (UE) 2023/2534)
    de: Geräuschklasse auf dem Energielabel von Wäschetrocknern (Verordnung (EU) 2023/2534)
  - en: Commission Delegated Regulation (EU) 2023/2534, Annex II and Annex IX
    fr: Règlement délégué (UE) 2023/2534 de la Commission, annexes II et IX
    de: Delegierte Verordnung (EU) 2023/2534 der Kommission, Anhänge II und IX
  - en: as adopted, applying from 1 July 2025; labels had to be supplied from 1 March 2025
    fr: texte adopté, applicable à partir du 1er juillet 2025 ; les étiquettes étaient à fournir dès le 1er mars 2025
    de: ursprüngliche Fassung, anwendbar ab dem 1. Juli 2025; Labels waren ab dem 1. März 2025 mitzuliefern
  - {en: tumble dryer, fr: sèche-linge, de: Wäschetrockner}
  - {en: household tumble dryer, fr: sèche-linge domestique à tambour, de: Haushaltswäschetrockner}
  - {en: condenser dryer, fr: sèche-linge à condensation, de: Kondenstrockner}
  - {en: clothes drier, fr: sécheuse, de: Trockner}
  - en: >-
      The class is read from the declared level, rounded to a whole decibel. The level is that of the eco programme's
      drying cycle at full load. Give a row for each drum, unless the drums share a casing and can only run together.
      Give the level of the technical documentation as L_WAd, and the class on the label as noise_class. Optional: the
      maker's own measurement as L_WA, the level on the label as label_level, and market surveillance's results, in
      order, as L_WAd.tests. There is no limit.
    fr: >-
      La classe se lit sur le niveau déclaré, arrondi au décibel entier. Le niveau est celui du cycle de séchage du
      programme eco à pleine charge. Donnez une ligne par tambour, sauf si les tambours partagent une enveloppe et ne
      peuvent tourner qu'ensemble. Indiquez le niveau de la documentation technique dans L_WAd, et la classe de
      l'étiquette dans noise_class. Facultatif : la mesure du fabricant dans L_WA, le niveau de l'étiquette dans
      label_level, et les résultats de la surveillance du marché, dans l'ordre, dans L_WAd.tests. Il n'y a pas de
      limite.
    de: >-
      Die Klasse folgt aus dem angegebenen Pegel, auf ganze Dezibel gerundet. Es zählt der Trocknungszyklus des
      eco-Programms bei voller Beladung. Geben Sie je Trommel eine Zeile an, außer die Trommeln teilen ein Gehäuse und
      laufen nur gemeinsam. Geben Sie den Pegel der technischen Dokumentation als L_WAd an und die Klasse auf dem Label
      als noise_class. Wahlweise: die eigene Messung des Herstellers als L_WA, den Pegel auf dem Label als label_level
      und die Ergebnisse der Marktüberwachung der Reihe nach als L_WAd.tests. Es gibt keinen Grenzwert.
  - {en: washer-dryer, fr: lave-linge séchant, de: Waschtrockner}
  - {en: spin-extractor, fr: essoreuse centrifuge, de: Wäscheschleuder}
  - en: final moisture in the authority's tests
    fr: humidité finale lors des essais de l'autorité
    de: Endfeuchte bei den Prüfungen der Behörde
  - en: The first unit's average final moisture content, or the highest of the three further units'.
    fr: Le taux d'humidité finale moyen de la première unité, ou le plus élevé des trois unités supplémentaires.
    de: Der mittlere Endfeuchtegehalt des ersten Geräts oder der höchste der drei weiteren Geräte.
  - en: >-
      a test counts only below 1.5 % of final moisture; if the first unit misses that, three more are tested, and if one
      of those misses it, the model does not comply
    fr: >-
      un essai ne compte qu'en dessous de 1,5 % d'humidité finale ; si la première unité n'y parvient pas, trois autres
      sont testées, et si l'une d'elles n'y parvient pas, le modèle n'est pas conforme
    de: >-
      eine Prüfung zählt nur unter 1,5 % Endfeuchte; verfehlt das erste Gerät dies, werden drei weitere geprüft, und
      verfehlt es eines davon, ist das Modell nicht konform
  - en: Annex IX, points 6 and 7, and Table 7
    fr: annexe IX, points 6 et 7, et tableau 7
    de: Anhang IX Nummern 6 und 7 sowie Tabelle 7
  - en: EPREL, tumble dryers
    fr: EPREL, sèche-linge
    de: EPREL, Wäschetrockner
  - en: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export
    fr: >-
      les noms des champs proviennent de copies du schéma d'EPREL faites par des tiers, et n'ont pas été essayés sur
      une exportation
    de: >-
      die Feldnamen stammen aus fremden Kopien des EPREL-Schemas und wurden an keinem Export erprobt
