format: 1
title: "Energy label noise class of dishwashers (Regulation (EU) 2019/2017)"
source: Commission Delegated Regulation (EU) 2019/2017, Annex II and Annex IX
version: as consolidated on 1 May 2021, applying from 1 March 2021
covers: [dishwasher, household dishwasher, dishwashing machine]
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
      machinery: {title: appliance under the machinery directive, aliases: [professional]}
      battery_operated: {title: battery appliance whose mains converter is sold separately}

values:
  correct_class:
    title: class that the level gives
    source: Annex II
    cases:
      - {when: level < 39, value: '"A"'}
      - {when: 39 <= level < 45, value: '"B"'}
      - {when: 45 <= level < 51, value: '"C"'}
      - {when: level >= 51, value: '"D"'}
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
  valid_from: 2021-03-01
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

  - {id: paperwork, follows: paperwork, source: Annex IX}
  - {id: published, follows: published, source: Annex IX, with: {published: label_level}}

examples:
  - {given: {L_WAd: 38, noise_class: A}, expect: {class: pass}}
  - {given: {L_WAd: 38.4, noise_class: A}, expect: {class: pass}}
  - {given: {L_WAd: 38.5, noise_class: A}, expect: {class: fail}}
  - {given: {L_WAd: 38.5, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 39, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 44, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 44.4, noise_class: B}, expect: {class: pass}}
  - {given: {L_WAd: 44.5, noise_class: B}, expect: {class: fail}}
  - {given: {L_WAd: 44.5, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 45, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 50, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 50.4, noise_class: C}, expect: {class: pass}}
  - {given: {L_WAd: 50.5, noise_class: C}, expect: {class: fail}}
  - {given: {L_WAd: 50.5, noise_class: D}, expect: {class: pass}}
  - {given: {L_WAd: 51, noise_class: D}, expect: {class: pass}}
  - {given: {L_WAd: 38, noise_class: B}, expect: {class: fail}}
  - {given: {L_WAd: 39}, expect: {class: {reason: missing_value}}}
  # The papers are judged without any test.
  - given: {noise_class: B, L_WAd: 39}
    expect: {paperwork: not_applicable, published: not_applicable, verification: not_applicable}
  - {given: {noise_class: B, L_WAd: 39, L_WA: 39.4}, expect: {paperwork: pass}}
  - {given: {noise_class: B, L_WAd: 39, L_WA: 39.5}, expect: {class: pass, paperwork: fail}}
  - {given: {noise_class: B, L_WAd: 39, label_level: 39}, expect: {published: pass}}
  - {given: {noise_class: B, L_WAd: 39, label_level: 38}, expect: {class: pass, published: fail}}
  # Market surveillance.
  - {given: {noise_class: A, L_WAd: {value: 39, tests: [37]}}, expect: {verification: fail}}
  - {given: {noise_class: C, L_WAd: {value: 39, tests: [39]}}, expect: {verification: pass}}
  - {given: {noise_class: B, L_WAd: {value: 39, tests: [39]}, L_WA: 40}, expect: {verification: fail}}
  - {given: {noise_class: B, L_WAd: {value: 39, tests: [39]}, label_level: 38}, expect: {verification: fail}}
  - {given: {noise_class: B, L_WAd: {value: 39, tests: [41]}}, expect: {verification: pass}}
  - {given: {noise_class: B, L_WAd: {value: 39, tests: [41.1]}}, expect: {verification: {reason: more_tests_needed}}}
  - {given: {noise_class: B, L_WAd: {value: 39, tests: [41.1, 40.5, 41, 41.5]}}, expect: {verification: pass}}
  - {given: {noise_class: B, L_WAd: {value: 39, tests: [41.1, 41, 41, 41.3]}}, expect: {verification: fail}}
  # The scope.
  - {given: {L_WAd: 39, excluded_as: machinery}, expect: {class: not_applicable}}
  - {given: {L_WAd: 39, excluded_as: battery_operated}, expect: {class: not_applicable}}
  - {given: {noise_class: B, L_WAd: 39, excluded_as: machinery}, expect: {class: indeterminate}}
  - {given: {noise_class: A, L_WAd: 39, excluded_as: machinery}, expect: {class: fail}}
  - {given: {noise_class: B, L_WAd: 39, excluded_as: not_excluded}, expect: {class: pass}}
  - {on: 2021-02-28, given: {noise_class: B, L_WAd: 39}, expect: {class: not_applicable}}
  - {on: 2021-03-01, given: {noise_class: B, L_WAd: 39}, expect: {class: pass}}

exports:
  - title: EPREL, dishwashers
    recognised_by: [eprelRegistrationNumber, supplierOrTrademark, modelIdentifier]
    only_if: {productGroup: [dishwashers2019]}
    map:
      noise: L_WAd
      noiseClass: noise_class
    unverified: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export

translations:
  - en: Energy label noise class of dishwashers (Regulation (EU) 2019/2017)
    fr: Classe de bruit de l'étiquette énergétique des lave-vaisselle (règlement (UE) 2019/2017)
    de: Geräuschklasse auf dem Energielabel von Geschirrspülern (Verordnung (EU) 2019/2017)
  - en: Commission Delegated Regulation (EU) 2019/2017, Annex II and Annex IX
    fr: Règlement délégué (UE) 2019/2017 de la Commission, annexes II et IX
    de: Delegierte Verordnung (EU) 2019/2017 der Kommission, Anhänge II und IX
  - en: as consolidated on 1 May 2021, applying from 1 March 2021
    fr: version consolidée du 1er mai 2021, applicable à partir du 1er mars 2021
    de: konsolidierte Fassung vom 1. Mai 2021, anwendbar ab dem 1. März 2021
  - {en: dishwasher, fr: lave-vaisselle, de: Geschirrspüler}
  - {en: household dishwasher, fr: lave-vaisselle ménager, de: Haushaltsgeschirrspüler}
  - {en: dishwashing machine, fr: machine à laver la vaisselle, de: Spülmaschine}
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
  - en: EPREL, dishwashers
    fr: EPREL, lave-vaisselle
    de: EPREL, Geschirrspüler
  - en: >-
      the field names come from others' copies of EPREL's schema, and were not tried on an export
    fr: >-
      les noms des champs proviennent de copies du schéma d'EPREL faites par des tiers, et n'ont pas été essayés sur
      une exportation
    de: >-
      die Feldnamen stammen aus fremden Kopien des EPREL-Schemas und wurden an keinem Export erprobt
