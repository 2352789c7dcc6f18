format: 1
title: "Sound power of vacuum cleaners (Regulation (EU) No 666/2013)"
source: Commission Regulation (EU) No 666/2013, Annex I and Annex III
version: as adopted, with the verification annex of Regulation (EU) 2016/2282
notes: >-
  The level is measured on carpet, and is a whole number by Annex II, point 2(m), so the declared level and each test
  result are rounded. Verification allows no tolerance. Market surveillance's results go in L_WAd.tests, in the order
  tested. The end date of 2026-07-23 in the EU's catalogue is taken to end only Article 8, which amends a regulation
  that is repealed from the next day.
covers: [vacuum cleaner, mains-operated vacuum cleaner, hybrid vacuum cleaner,
  hoover]
uses: [shared/label-level, shared/eu-verification]
added: [label_is_in_order]

scope:
  source: Articles 1 and 3
  valid_from: 2017-09-01
  exempt:
    - {when: not covered, because: the regulation does not cover this type of cleaner, source: Article 1(2)}

inputs:
  cleaner:
    title: type of cleaner
    meaning: >-
      Mains means an ordinary dry vacuum cleaner, for the household or for commercial use. A wet and dry one is made to
      take up more than 2.5 litres of liquid. A battery one cannot run on the mains; one that can is hybrid.
    choices:
      mains: {title: mains-operated, aliases: [Netzbetrieb, secteur]}
      hybrid: {title: hybrid, aliases: [Hybridstaubsauger, hybride]}
      wet: {title: wet, aliases: [Nasssauger, aspirateur à eau]}
      wet_and_dry: {title: wet and dry, aliases: [Nass- und Trockensauger, eau et poussière]}
      battery: {title: battery-operated, aliases: [Akkusauger, Akku, sur batterie]}
      robot: {title: robot, aliases: [Saugroboter, aspirateur robot]}
      industrial: {title: industrial, aliases: [Industriesauger, industriel]}
      central: {title: central, aliases: [Zentralstaubsauger, centralisé]}
      outdoor: {title: outdoor vacuum, aliases: [Außenbereich, extérieur]}
      floor_polisher: {title: floor polisher, aliases: [Bohnermaschine, cireuse]}
    aliases: [vacuum cleaner type, Staubsaugerart, type d'aspirateur]

values:
  covered:
    title: the regulation covers it
    source: Article 1
    cases:
      - {when: given(cleaner), value: 'cleaner in ["mains", "hybrid"]'}
      - {value: true, assumption: a cleaner of no stated type is one that the regulation covers}
  label_is_in_order:
    title: any published level covers the declared one
    value: not given(label_level) or label_level >= round(L_WAd) or label_level >= L_WAd

requirements:
  - id: limit
    title: Sound power level
    source: Annex I, point 1(b), and Annex II, point 2(m)
    require: round(L_WAd) <= 80

  - id: verification
    follows: verification
    source: Annex III
    with: {tolerance: 0, in_whole_decibels: true, papers_are_in_order: round(L_WAd) <= 80 and label_is_in_order}
    verify: {points: {paperwork: [2(a), 2(b)], first_unit: [1, 2(c)]}, whole_decibels: true}

  - id: paperwork
    follows: paperwork
    source: Annex III, point 2(a)
    with: {in_whole_decibels: true}

  - id: published
    follows: published
    source: Annex III, point 2(b)
    with: {published: label_level}

examples:
  - {given: {cleaner: mains, L_WAd: 80}, expect: {limit: pass}}
  - {given: {cleaner: mains, L_WAd: 80.4}, expect: {limit: pass}}
  - {given: {cleaner: hybrid, L_WAd: 80.5}, expect: {limit: fail}}
  - {given: {L_WAd: 81}, expect: {limit: fail}}
  - {given: {cleaner: wet, L_WAd: 85}, expect: {limit: not_applicable}}
  - {given: {cleaner: wet_and_dry, L_WAd: 85}, expect: {limit: not_applicable}}
  - {given: {cleaner: battery, L_WAd: 85}, expect: {limit: not_applicable}}
  - {given: {cleaner: robot, L_WAd: 85}, expect: {limit: not_applicable}}
  - {given: {cleaner: industrial, L_WAd: 85}, expect: {limit: not_applicable}}
  - {given: {cleaner: central, L_WAd: 85}, expect: {limit: not_applicable}}
  - {given: {cleaner: outdoor, L_WAd: 85}, expect: {limit: not_applicable}}
  - {given: {cleaner: floor_polisher, L_WAd: 85}, expect: {limit: not_applicable}}
  - {given: {cleaner: upright, L_WAd: 75}, expect: {limit: indeterminate}}
  - {on: 2017-08-31, given: {cleaner: mains, L_WAd: 85}, expect: {limit: not_applicable}}
  - {on: 2017-09-01, given: {cleaner: mains, L_WAd: 85}, expect: {limit: fail}}
  - {on: 2026-07-24, given: {cleaner: mains, L_WAd: 85}, expect: {limit: fail}}
  # Each result is rounded, and their mean is not.
  - {given: {L_WAd: {value: 78, tests: [78]}}, expect: {verification: pass}}
  - {given: {L_WAd: {value: 78, tests: [78.1]}}, expect: {verification: pass}}
  - {given: {L_WAd: {value: 78, tests: [78.3]}}, expect: {verification: pass}}
  - {given: {L_WAd: {value: 78, tests: [78.5]}}, expect: {verification: {reason: more_tests_needed}}}
  - {given: {L_WAd: {value: 78, tests: [78.5, 78.4, 78.4, 78.4]}}, expect: {verification: pass}}
  - {given: {L_WAd: {value: 78, tests: [79, 77, 78, 79]}}, expect: {verification: pass}}
  - {given: {L_WAd: {value: 78, tests: [79, 78, 78, 78.5]}}, expect: {verification: fail}}
  - {given: {L_WAd: {value: 80.4, tests: [80]}}, expect: {verification: pass}}
  - {given: {L_WAd: {value: 81, tests: [79]}}, expect: {verification: fail}}
  # The paperwork needs no test.
  - {given: {L_WAd: 78, L_WA: 78.4}, expect: {paperwork: pass}}
  - {given: {L_WAd: 78, L_WA: 78.5}, expect: {paperwork: fail}}
  - {given: {L_WAd: 78.4, label_level: 78}, expect: {published: pass}}
  - {given: {L_WAd: {value: 78, tests: [78]}, label_level: 77}, expect: {published: fail, verification: fail}}
  - {given: {L_WA: 78.2, L_WAd: 77.6}, expect: {paperwork: pass}}
  - {given: {L_WA: 78.5, L_WAd: 78.4}, expect: {paperwork: fail}}

translations:
  - {en: hoover, fr: aspirateur traîneau, de: Bodenstaubsauger}
  - en: Sound power of vacuum cleaners (Regulation (EU) No 666/2013)
    fr: Puissance acoustique des aspirateurs (règlement (UE) n° 666/2013)
    de: Schallleistung von Staubsaugern (Verordnung (EU) Nr. 666/2013)
  - en: Commission Regulation (EU) No 666/2013, Annex I and Annex III
    fr: Règlement (UE) n° 666/2013 de la Commission, annexe I et annexe III
    de: Verordnung (EU) Nr. 666/2013 der Kommission, Anhang I und Anhang III
  - en: as adopted, with the verification annex of Regulation (EU) 2016/2282
    fr: texte adopté, avec l'annexe de vérification issue du règlement (UE) 2016/2282
    de: ursprüngliche Fassung, mit dem Anhang zur Nachprüfung aus der Verordnung (EU) 2016/2282
  - en: >-
      The level is measured on carpet, and is a whole number by Annex II, point 2(m), so the declared level and each
      test result are rounded. Verification allows no tolerance. Market surveillance's results go in L_WAd.tests, in the
      order tested. The end date of 2026-07-23 in the EU's catalogue is taken to end only Article 8, which amends a
      regulation that is repealed from the next day.
    fr: >-
      Le niveau est mesuré sur tapis ; c'est un entier selon l'annexe II, point 2 m), si bien que le niveau déclaré et
      chaque résultat d'essai sont arrondis. La vérification n'admet aucune tolérance. Les résultats de la surveillance
      du marché vont dans L_WAd.tests, dans l'ordre des essais. La date de fin du 2026-07-23 du catalogue de l'UE est
      tenue pour celle du seul article 8, qui modifie un règlement abrogé dès le lendemain.
    de: >-
      Der Pegel wird auf Teppich gemessen und ist nach Anhang II Nummer 2 Buchstabe m eine ganze Zahl; der angegebene
      Pegel und jedes Prüfergebnis werden daher gerundet. Die Nachprüfung erlaubt keine Toleranz. Ergebnisse der
      Marktüberwachung gehören in L_WAd.tests, in der Reihenfolge der Prüfung. Das Enddatum 2026-07-23 im Katalog der EU
      wird allein auf Artikel 8 bezogen, der eine ab dem Folgetag aufgehobene Verordnung ändert.
  - {en: vacuum cleaner, fr: aspirateur, de: Staubsauger}
  - {en: mains-operated vacuum cleaner, fr: aspirateur alimenté sur secteur, de: netzbetriebener Staubsauger}
  - {en: hybrid vacuum cleaner, fr: aspirateur hybride, de: Hybridstaubsauger}
  - {en: Articles 1 and 3, fr: articles 1er et 3, de: Artikel 1 und 3}
  - en: the regulation does not cover this type of cleaner
    fr: le règlement ne couvre pas ce type d'aspirateur
    de: die Verordnung gilt nicht für diese Art von Staubsauger
  - {en: Article 1(2), fr: "article 1er, paragraphe 2", de: Artikel 1 Absatz 2}
  - {en: type of cleaner, fr: type d'aspirateur, de: Staubsaugerart}
  - en: >-
      Mains means an ordinary dry vacuum cleaner, for the household or for commercial use. A wet and dry one is made to
      take up more than 2.5 litres of liquid. A battery one cannot run on the mains; one that can is hybrid.
    fr: >-
      Sur secteur désigne un aspirateur à sec ordinaire, domestique ou à usage commercial. Un aspirateur eau et
      poussière est conçu pour plus de 2,5 litres de liquide. Un aspirateur sur batterie ne fonctionne pas sur secteur ;
      sinon il est hybride.
    de: >-
      Netzbetrieb meint einen gewöhnlichen Trockensauger für Haushalt oder Gewerbe. Ein Nass- und Trockensauger ist für
      mehr als 2,5 Liter Flüssigkeit ausgelegt. Ein Akkusauger läuft nicht am Netz; sonst ist er ein Hybridstaubsauger.
  - {en: mains-operated, fr: sur secteur, de: Netzbetrieb}
  - {en: hybrid, fr: hybride, de: Hybridstaubsauger}
  - {en: wet, fr: aspirateur à eau, de: Nasssauger}
  - {en: wet and dry, fr: eau et poussière, de: Nass- und Trockensauger}
  - {en: battery-operated, fr: sur batterie, de: Akkusauger}
  - {en: robot, fr: aspirateur robot, de: Saugroboter}
  - {en: industrial, fr: industriel, de: Industriesauger}
  - {en: central, fr: centralisé, de: Zentralstaubsauger}
  - {en: outdoor vacuum, fr: aspirateur d'extérieur, de: Staubsauger für den Außenbereich}
  - {en: floor polisher, fr: cireuse, de: Bohnermaschine}
  - {en: the regulation covers it, fr: le règlement le couvre, de: die Verordnung gilt für ihn}
  - {en: Article 1, fr: article 1er, de: Artikel 1}
  - en: a cleaner of no stated type is one that the regulation covers
    fr: un aspirateur sans type indiqué est couvert par le règlement
    de: für einen Staubsauger ohne genannte Art gilt die Verordnung
  - en: any published level covers the declared one
    fr: tout niveau publié couvre le niveau déclaré
    de: ein veröffentlichter Pegel deckt den angegebenen ab
  - {en: Sound power level, fr: Niveau de puissance acoustique, de: Schallleistungspegel}
  - en: Annex I, point 1(b), and Annex II, point 2(m)
    fr: annexe I, point 1 b), et annexe II, point 2 m)
    de: Anhang I Nummer 1 Buchstabe b und Anhang II Nummer 2 Buchstabe m
  - {en: Annex III, fr: annexe III, de: Anhang III}
  - {en: "Annex III, point 2(a)", fr: "annexe III, point 2 a)", de: Anhang III Nummer 2 Buchstabe a}
  - {en: "Annex III, point 2(b)", fr: "annexe III, point 2 b)", de: Anhang III Nummer 2 Buchstabe b}
