format: 1
title: "Energy label noise class of refrigerators (Regulation (EU) 2019/2016)"
source: Commission Delegated Regulation (EU) 2019/2016, Annex II and Annex IX
version: as consolidated on 1 May 2021, applying from 1 March 2021
covers: [refrigerator, refrigerating appliance, fridge-freezer, freezer, chest freezer, wine storage appliance, minibar,
  wine cooler, fridge]
notes: >-
  The class is read from the declared level, rounded to a whole decibel. Give the level of the technical documentation
  as L_WAd, and the class on the label as noise_class. Optional: the maker's own measurement as L_WA, the level on the
  label as label_level, and market surveillance's results, in order, as L_WAd.tests. There is no limit.

uses: [shared/noise-class, shared/eu-verification]
added: [excluded_as, is_excluded]

inputs:
  excluded_as:
    title: exclusion from the scope
    aliases: [ausgenommen als, exclu en tant que]
    choices:
      not_excluded: {title: not excluded, aliases: [none, "no", nein, keine, keiner, non, aucun, aucune]}
      professional_cabinet: {title: professional storage or blast cabinet other than a chest freezer}
      direct_sales: {title: appliance with a direct sales function}
      mobile: {title: mobile appliance}
      not_for_food: {title: appliance that is not mainly for keeping food cold}
      not_mains_operated: {title: appliance that is not mains-operated}
      small_volume: {title: volume of at most 10 litres}
      large_volume: {title: volume of more than 1500 litres}

values:
  correct_class:
    title: class that the level gives
    source: Annex II
    cases:
      - {when: level < 30, value: '"A"'}
      - {when: 30 <= level < 36, value: '"B"'}
      - {when: 36 <= level < 42, value: '"C"'}
      - {when: level >= 42, value: '"D"'}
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
    source: Article 1
    value: given(excluded_as) and excluded_as != "not_excluded"

scope:
  valid_from: 2021-03-01
  exempt:
    - when: is_excluded and not carries_label
      because: the regulation does not apply to such a product
      source: Article 1

requirements:
  - id: class
    follows: class
    source: Annex II
    with: {due_class: correct_class, excluded: is_excluded}

  - id: verification
    follows: verification
    source: Annex IX
    with: {tolerance: 2, papers_are_in_order: class_is_no_better and label_level_is_no_lower}

  - {id: paperwork, follows: paperwork, source: Annex IX}
  - {id: published, follows: published, source: Annex IX, with: {published: label_level}}

examples:
  - {given: {L_WAd: 29, noise_class: A}, expect: {class: pass}}
  - {given: {L_WAd: 29.4, noise_class: A}, expect: {class: pass}}
  - {given: {L_WAd: 29.5, noise_class: A}, expect: {class: fail}}
  - {given: {L_WAd: 29.5, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 30, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 35, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 35.4, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 35.5, noise_class: B}, expect: {class: fail}}
  - {given: {L_WAd: 35.5, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 36, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 41, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 41.4, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 41.5, noise_class: C}, expect: {class: fail}}
  - {given: {L_WAd: 41.5, noise_class: D}, expect: {class: pass}}
  - {given: {L_WAd: 42, noise_class: D}, expect: {class: pass}}
  - {given: {L_WAd: 29, noise_class: B}, expect: {class: fail}}
  - {given: {L_WAd: 30}, expect: {class: {reason: missing_value}}}
  # The papers are judged without any test.
  - given: {noise_class: B, L_WAd: 30}
    expect: {paperwork: not_applicable, published: not_applicable, verification: not_applicable}
  - {given: {noise_class: B, L_WAd: 30, L_WA: 30.4}, expect: {paperwork: pass}}
  - {given: {noise_class: B, L_WAd: 30, L_WA: 30.5}, expect: {class: pass, paperwork: fail}}
  - {given: {noise_class: B, L_WAd: 30, label_level: 30}, expect: {published: pass}}
  - {given: {noise_class: B, L_WAd: 30, label_level: 29}, expect: {class: pass, published: fail}}
  # Market surveillance.
  - {given: {noise_class: A, L_WAd: {value: 30, tests: [28]}}, expect: {verification: fail}}
  - {given: {noise_class: C, L_WAd: {value: 30, tests: [30]}}, expect: {verification: pass}}
  - {given: {noise_class: B, L_WAd: {value: 30, tests: [30]}, L_WA: 31}, expect: {verification: fail}}
  - {given: {noise_class: B, L_WAd: {value: 30, tests: [30]}, label_level: 29}, expect: {verification: fail}}
  - {given: {noise_class: B, L_WAd: {value: 30, tests: [32]}}, expect: {verification: pass}}
  - {given: {noise_class: B, L_WAd: {value: 30, tests: [32.1]}}, expect: {verification: {reason: more_tests_needed}}}
  - {given: {noise_class: B, L_WAd: {value: 30, tests: [32.1, 31.5, 32, 32.5]}}, expect: {verification: pass}}
  - {given: {noise_class: B, L_WAd: {value: 30, tests: [32.1, 32, 32, 32.3]}}, expect: {verification: fail}}
  # The scope.
  - {given: {L_WAd: 30, excluded_as: professional_cabinet}, expect: {class: not_applicable}}
  - {given: {L_WAd: 30, excluded_as: direct_sales}, expect: {class: not_applicable}}
  - {given: {L_WAd: 30, excluded_as: mobile}, expect: {class: not_applicable}}
  - {given: {L_WAd: 30, excluded_as: not_for_food}, expect: {class: not_applicable}}
  - {given: {L_WAd: 30, excluded_as: not_mains_operated}, expect: {class: not_applicable}}
  - {given: {L_WAd: 30, excluded_as: small_volume}, expect: {class: not_applicable}}
  - {given: {L_WAd: 30, excluded_as: large_volume}, expect: {class: not_applicable}}
  - {given: {noise_class: B, L_WAd: 30, excluded_as: professional_cabinet}, expect: {class: indeterminate}}
  - {given: {noise_class: A, L_WAd: 30, excluded_as: professional_cabinet}, expect: {class: fail}}
  - {given: {noise_class: B, L_WAd: 30, excluded_as: not_excluded}, expect: {class: pass}}
  - {on: 2021-02-28, given: {noise_class: B, L_WAd: 30}, expect: {class: not_applicable}}
  - {on: 2021-03-01, given: {noise_class: B, L_WAd: 30}, expect: {class: pass}}

exports:
  - title: EPREL, refrigerating appliances
    recognised_by: [eprelRegistrationNumber, supplierOrTrademark, modelIdentifier]
    only_if: {productGroup: [refrigeratingappliances2019]}
    map:
      noise: L_WAd
      noiseClass: noise_class
    unverified: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export

translations:
  - {en: wine cooler, fr: cave à vin, de: Weinkühler}
  - {en: fridge, fr: frigo, de: Kühlschrank}
  - en: Energy label noise class of refrigerators (Regulation (EU) 2019/2016)
    fr: Classe de bruit de l'étiquette énergétique des réfrigérateurs (règlement (UE) 2019/2016)
    de: Geräuschklasse auf dem Energielabel von Kühlgeräten (Verordnung (EU) 2019/2016)
  - en: Commission Delegated Regulation (EU) 2019/2016, Annex II and Annex IX
    fr: Règlement délégué (UE) 2019/2016 de la Commission, annexes II et IX
    de: Delegierte Verordnung (EU) 2019/2016 der Kommission, Anhänge II und IX
  - en: as consolidated on 1 May 2021, applying from 1 March 2021
    fr: version consolidée du 1er mai 2021, applicable à partir du 1er mars 2021
    de: konsolidierte Fassung vom 1. Mai 2021, anwendbar ab dem 1. März 2021
  - {en: refrigerator, fr: réfrigérateur, de: Kühlschrank}
  - {en: refrigerating appliance, fr: appareil de réfrigération, de: Kühlgerät}
  - {en: fridge-freezer, fr: réfrigérateur-congélateur, de: Kühl-Gefrier-Kombination}
  - {en: freezer, fr: congélateur, de: Gefrierschrank}
  - {en: chest freezer, fr: congélateur coffre, de: Gefriertruhe}
  - {en: wine storage appliance, fr: cave à vin, de: Weinlagerschrank}
  - {en: minibar, fr: minibar, de: Minibar}
  - en: >-
      The class is read from the declared level, rounded to a whole decibel. Give the level of the technical
      documentation as L_WAd, and the class on the label as noise_class. Optional: the maker's own measurement as L_WA,
      the level on the label as label_level, and market surveillance's results, in order, as L_WAd.tests. There is no
      limit.
    fr: >-
      La classe se lit sur le niveau déclaré, arrondi au décibel entier. Indiquez le niveau de la documentation
      technique dans L_WAd, et la classe de l'étiquette dans noise_class. Facultatif : la mesure du fabricant dans L_WA,
      le niveau de l'étiquette dans label_level, et les résultats de la surveillance du marché, dans l'ordre, dans
      L_WAd.tests. Il n'y a pas de limite.
    de: >-
      Die Klasse folgt aus dem angegebenen Pegel, auf ganze Dezibel gerundet. Geben Sie den Pegel der technischen
      Dokumentation als L_WAd an und die Klasse auf dem Label als noise_class. Wahlweise: die eigene Messung des
      Herstellers als L_WA, den Pegel auf dem Label als label_level und die Ergebnisse der Marktüberwachung der Reihe
      nach als L_WAd.tests. Es gibt keinen Grenzwert.
  - en: professional storage or blast cabinet other than a chest freezer
    fr: armoire frigorifique professionnelle ou cellule de refroidissement, hors congélateur coffre
    de: gewerblicher Kühllagerschrank oder Schnellkühler, außer Gefriertruhen
  - en: appliance with a direct sales function
    fr: appareil disposant d'une fonction de vente directe
    de: Gerät mit Direktverkaufsfunktion
  - {en: mobile appliance, fr: appareil mobile, de: mobiles Gerät}
  - en: appliance that is not mainly for keeping food cold
    fr: appareil qui ne sert pas d'abord à réfrigérer des denrées
    de: Gerät, das nicht vorrangig Lebensmittel kühlt
  - {en: appliance that is not mains-operated, fr: appareil non alimenté sur secteur, de: nicht netzbetriebenes Gerät}
  - {en: volume of at most 10 litres, fr: volume de 10 litres au plus, de: Rauminhalt von höchstens 10 Litern}
  - {en: volume of more than 1500 litres, fr: volume de plus de 1500 litres, de: Rauminhalt von mehr als 1500 Litern}
  - en: EPREL, refrigerating appliances
    fr: EPREL, appareils de réfrigération
    de: EPREL, Kühlgeräte
  - en: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export
    fr: >-
      les noms des champs proviennent de copies du schéma d'EPREL faites par des tiers, et n'ont pas été essayés sur
      une exportation
    de: >-
      die Feldnamen stammen aus fremden Kopien des EPREL-Schemas und wurden an keinem Export erprobt
