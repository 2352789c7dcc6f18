format: 1
title: "Noise information in machinery instructions (Directive 2006/42/EC)"
source: Directive 2006/42/EC, Annex I, 1.7.4.2(u)
version: >-
  as adopted, with Annex I read in its British transposition, SI 2008/1597; replaced by Regulation (EU) 2023/1230
  on 20 January 2027
covers: [machinery, machine, power tool, machine tool, instruction manual]
notes: >-
  These are duties to inform, not limits. Give what the instructions state, and only that: a pass means that nothing
  required is absent. The thresholds are read on L_pA, without adding K. A declared level (L_pAd, L_WAd) does not
  replace L_pA or L_WA. A bare L_pA of 70 dB or less counts as saying that 70 dB is not exceeded. Not checked: whether a
  peak was left out, where the levels were measured, sales literature, and partly completed machinery.
decision: simple

added: [basic_standards, gives_levels_around, excluded_as, pressure_trigger, power_trigger, peak_trigger, is_excluded,
  says_quiet, is_quiet, statement_is_untrue, statement_is_doubtful, exceeds_power_trigger, exceeds_peak_trigger,
  levels_around_suffice, states_any_level, must_state_a_level, names_a_method, has_work_station, position_of_maximum]

inputs:
  states_70_dB_or_less:
    title: the instructions say that 70 dB is not exceeded
    type: flag
    aliases: [höchstens 70 dB angegeben, mention 70 dB au plus, L_pA at most 70]
  operating_conditions:
    title: operating conditions
    meaning: How the machine was run during the measurement.
    type: text
    aliases: [the conditions during the measurement, Betriebsbedingungen, conditions de fonctionnement]
  test_code:
    title: noise test code
    meaning: The standard for this kind of machine, or a description of the method.
    type: text
    aliases: [the measurement method or noise test code, noise test code, Geräuschmessnorm, code d'essai acoustique]
  basic_standards:
    title: basic standards
    meaning: The general measurement standards that were used, such as ISO 11201.
    type: text
    aliases: [basic standard, Grundnormen, Grundnorm, normes de base, norme de base]
  gives_levels_around:
    title: it is very large, and the instructions give pressure levels around it
    type: flag
    aliases: [levels around very large machinery, Pegel um sehr große Maschine,
      niveaux autour d'une très grande machine]
  has_work_station:
    title: it has a work station
    meaning: Say no for a machine whose work station is undefined. L_pA is then the highest level 1 m from its surface.
    type: flag
    aliases: [has a work station, hat einen Arbeitsplatz, a un poste de travail]
  position_of_maximum:
    title: position of the highest level
    meaning: Where the sound pressure level is highest, for a machine without a work station.
    type: text
    aliases: [Ort des höchsten Pegels, emplacement du niveau le plus élevé]
  excluded_as:
    title: exclusion from the scope
    meaning: Leave it empty for ordinary machinery. A machine that is mounted on a vehicle is not excluded.
    aliases: [ausgenommen als, exclu en tant que]
    choices:
      not_excluded: {title: not excluded, aliases: [none, "no", nein, keine, keiner, non, aucun, aucune]}
      spare_safety_component: {title: original spare safety component}
      fairground: {title: fairground or amusement park equipment}
      nuclear: {title: excluded nuclear machinery}
      weapon: {title: weapon}
      means_of_transport: {title: excluded means of transport}
      seagoing: {title: "seagoing vessel, offshore unit or machinery on board"}
      military_or_police: {title: machinery built for the military or the police, aliases: [military, police]}
      research: {title: research machinery for temporary use in a laboratory}
      mine_winding_gear: {title: mine winding gear}
      stage_machinery: {title: machinery that moves performers}
      low_voltage: {title: excluded low-voltage product, aliases: [household appliance]}
      high_voltage: {title: high-voltage switchgear or transformer}

values:
  pressure_trigger:
    title: threshold for stating the pressure level
    unit: dB
    source: &point point 1.7.4.2(u)
    value: 70
  power_trigger: {title: threshold for stating the sound power, unit: dB, source: *point, value: 80}
  peak_trigger: {title: threshold for stating the peak, unit: Pa, source: *point, value: 63}

  is_excluded:
    title: it is excluded from the scope
    value: given(excluded_as) and excluded_as != "not_excluded"
  says_quiet:
    title: it is said to be quiet
    value: given(states_70_dB_or_less) and states_70_dB_or_less
  is_quiet:
    title: it counts as quiet
    value: (given(L_pA) and L_pA <= pressure_trigger) or (not given(L_pA) and says_quiet)
  states_a_value:
    title: the pressure level must be stated as a figure
    source: *point
    value: given(L_pA) and L_pA > pressure_trigger
  statement_is_untrue:
    title: it is wrongly said to be quiet
    value: says_quiet and states_a_value
  statement_is_doubtful:
    title: only a declared level above the threshold supports calling it quiet
    value: says_quiet and not given(L_pA) and given(L_pAd) and L_pAd > pressure_trigger
  exceeds_power_trigger:
    title: the pressure level calls for the sound power
    source: *point
    value: given(L_pA) and L_pA > power_trigger
  levels_around_suffice:
    title: pressure levels around it replace the sound power
    source: *point
    value: given(gives_levels_around) and gives_levels_around
  exceeds_peak_trigger:
    title: the peak must be stated
    source: *point
    value: given(L_pCpeak) and L_pCpeak > 20 * lg(peak_trigger / 0.00002)
  must_state_a_level:
    title: some level must be stated
    value: not is_quiet or exceeds_peak_trigger
  states_any_level:
    title: some level is stated
    value: states_a_value or given(L_WA) or given(L_WAd) or given(L_pCpeak)
  names_a_method:
    title: a method is named
    value: >-
      given(test_code) or given(basic_standards)
      or given(L_pA.method) or given(L_WA.method) or given(L_pCpeak.method)

scope:
  valid_until: 2027-01-19
  exempt:
    - {when: is_excluded, because: the directive does not apply to such a product, source: Article 1(2)}

requirements:
  - id: pressure
    title: The emission sound pressure level is stated, or truly said not to exceed 70 dB
    source: &annex Annex I, 1.7.4.2(u)
    require: ((given(L_pA) and L_pA > 0) or says_quiet) and not statement_is_untrue
    conflicts:
      - when: statement_is_doubtful
        because: &doubtful 70 dB is said not to be exceeded, but the declared level is higher; give L_pA
    if_not_met: the instructions must give L_pA, and may say "70 dB or less" instead only where that is true

  - id: power
    title: Above 80 dB, the sound power level is stated with its uncertainty
    source: *annex
    when: exceeds_power_trigger
    exempt:
      - when: levels_around_suffice
        because: very large machinery may give pressure levels around it instead, which are not checked here
        source: *point
    require: given(L_WA) and L_WA > 0 and K_WA > 0

  - id: uncertainty
    title: A stated pressure level has its uncertainty
    source: *annex
    when: states_a_value
    require: K_pA > 0

  - id: peak
    title: A peak above 63 Pa is stated with its uncertainty
    source: *annex
    when: exceeds_peak_trigger
    require: L_pCpeak.u > 0 or L_pCpeak.U > 0

  - id: conditions
    title: The operating conditions and the method are stated
    source: *annex
    when: states_any_level
    require: given(operating_conditions) and names_a_method

  - id: optional-power
    title: A sound power level that is stated by choice has its uncertainty
    source: *annex
    when: given(L_WA) and (not exceeds_power_trigger or levels_around_suffice)
    require: K_WA > 0

  - id: optional-peak
    title: A peak that is stated by choice has its uncertainty
    source: *annex
    when: given(L_pCpeak) and not exceeds_peak_trigger
    require: L_pCpeak.u > 0 or L_pCpeak.U > 0

declaration:
  source: Directive 2006/42/EC, Annex I, 1.7.4.2(u)
  refuse:
    - {when: statement_is_untrue, because: "70 dB is said not to be exceeded, but L_pA is higher"}
    - {when: statement_is_doubtful, because: *doubtful}
    - {when: is_excluded, because: the product is excluded from the law on machinery}
    - when: (states_a_value and K_pA <= 0) or (exceeds_power_trigger and K_WA <= 0)
      because: an uncertainty cannot be zero
  needs:
    - {title: The emission sound pressure level and its uncertainty, fields: [L_pA, K_pA], when: not is_quiet}
    - {title: The sound power level and its uncertainty, fields: [L_WA, K_WA], when: exceeds_power_trigger}
    - {title: The peak level, fields: [L_pCpeak], when: exceeds_peak_trigger}
    - title: The position of the highest level
      fields: [position_of_maximum]
      when: given(has_work_station) and not has_work_station and not is_quiet
    - {title: The operating conditions, fields: [operating_conditions], when: must_state_a_level}
    - title: The method of measurement
      one_of: [test_code, basic_standards, L_pA.method, L_WA.method, L_pCpeak.method]
      when: must_state_a_level

examples:
  - on: 2027-01-19
    given: {L_pA: 70}
    expect: {pressure: pass, uncertainty: not_applicable, power: not_applicable, conditions: not_applicable}
  - {on: 2027-01-19, given: {states_70_dB_or_less: yes}, expect: {pressure: pass, conditions: not_applicable}}
  - {on: 2027-01-19, given: {states_70_dB_or_less: no}, expect: {pressure: fail}}
  - {on: 2027-01-19, given: {test_code: ISO 11202}, expect: {pressure: fail}}
  - {on: 2027-01-19, given: {L_pA: 0}, expect: {pressure: {reason: invalid_value}}}
  - {on: 2027-01-19, given: {L_pA: 70.1}, expect: {pressure: pass, uncertainty: indeterminate, conditions: fail}}
  # "70 dB or less" must be true.
  - {on: 2027-01-19, given: {states_70_dB_or_less: yes, L_pA: 70}, expect: {pressure: pass}}
  - {on: 2027-01-19, given: {states_70_dB_or_less: yes, L_pA: 70.1, K_pA: 3}, expect: {pressure: fail}}
  - {on: 2027-01-19, given: {states_70_dB_or_less: yes, L_pA: loud}, expect: {pressure: indeterminate}}
  - {on: 2027-01-19, given: {states_70_dB_or_less: yes, L_pAd: 70}, expect: {pressure: pass}}
  - {on: 2027-01-19, given: {states_70_dB_or_less: yes, L_pAd: 71}, expect: {pressure: indeterminate}}
  - {on: 2027-01-19, given: {states_70_dB_or_less: yes, L_pA: 69, L_pAd: 72}, expect: {pressure: pass}}
  # The sound power.
  - on: 2027-01-19
    given: {L_pA: 80, K_pA: 3, operating_conditions: full load, test_code: ISO 11202}
    expect: {uncertainty: pass, conditions: pass, power: not_applicable}
  - {on: 2027-01-19, given: {L_pA: 80.1, K_pA: 3}, expect: {power: fail}}
  - {on: 2027-01-19, given: {L_pA: 80.1, K_pA: 3, L_WA: 95}, expect: {power: indeterminate}}
  - {on: 2027-01-19, given: {L_pA: 80.1, L_WA: 95, K_WA: 3}, expect: {power: pass, optional-power: not_applicable}}
  - {on: 2027-01-19, given: {L_pA: 80, L_WA: 95}, expect: {optional-power: indeterminate}}
  - {on: 2027-01-19, given: {L_pA: 60, L_WA: 75, K_WA: 3}, expect: {optional-power: pass, conditions: fail}}
  - {on: 2027-01-19, given: {L_pA: 60, L_WAd: 78}, expect: {optional-power: not_applicable, conditions: fail}}
  - {on: 2027-01-19, given: {L_pA: 85, gives_levels_around: yes}, expect: {power: not_applicable}}
  - {on: 2027-01-19, given: {L_pA: 85, gives_levels_around: no}, expect: {power: fail}}
  - {on: 2027-01-19, given: {L_pA: 85, gives_levels_around: yes, L_WA: 99}, expect: {optional-power: indeterminate}}
  # The peak: 63 Pa is 129.97 dB.
  - {on: 2027-01-19, given: {L_pCpeak: 129.9}, expect: {peak: not_applicable, optional-peak: indeterminate}}
  - {on: 2027-01-19, given: {L_pCpeak: {value: 129.9, u: 2}}, expect: {optional-peak: pass, conditions: fail}}
  - {on: 2027-01-19, given: {L_pCpeak: 130}, expect: {peak: indeterminate, optional-peak: not_applicable}}
  - {on: 2027-01-19, given: {L_pA: 68, L_pCpeak: {value: 130, u: 2}}, expect: {peak: pass, conditions: fail}}
  # The method, in each of its forms.
  - {on: 2027-01-19, given: {L_pA: 75, operating_conditions: idling}, expect: {conditions: fail}}
  - {on: 2027-01-19, given: {L_pA: 75, test_code: ISO 11202}, expect: {conditions: fail}}
  - on: 2027-01-19
    given: {L_pA: 75, operating_conditions: idling, basic_standards: ISO 11201}
    expect: {conditions: pass}
  - on: 2027-01-19
    given: {L_pA: {value: 75, method: ISO 11201}, operating_conditions: idling}
    expect: {conditions: pass}
  # The scope.
  - {on: 2027-01-19, given: {L_pA: 85, excluded_as: weapon}, expect: {pressure: not_applicable, power: not_applicable}}
  - {on: 2027-01-19, given: {L_pA: 85, excluded_as: not_excluded}, expect: {power: fail}}
  - {on: 2027-01-19, given: {L_pA: 60, excluded_as: perhaps}, expect: {pressure: indeterminate}}
  - {on: 2027-01-20, given: {L_pA: 85}, expect: {pressure: not_applicable, power: not_applicable}}

translations:
  - {en: an uncertainty cannot be zero, fr: une incertitude ne peut être nulle, de: eine Unsicherheit kann nicht null sein}
  - en: Noise information in machinery instructions (Directive 2006/42/EC)
    fr: Informations sur le bruit dans la notice d'instructions des machines (directive 2006/42/CE)
    de: Geräuschangaben in der Betriebsanleitung von Maschinen (Richtlinie 2006/42/EG)
  - en: Directive 2006/42/EC, Annex I, 1.7.4.2(u)
    fr: Directive 2006/42/CE, annexe I, 1.7.4.2 u)
    de: Richtlinie 2006/42/EG, Anhang I, 1.7.4.2 u)
  - en: >-
      as adopted, with Annex I read in its British transposition, SI 2008/1597; replaced by Regulation (EU) 2023/1230 on
      20 January 2027
    fr: >-
      texte adopté, l'annexe I étant lue dans sa transposition britannique, SI 2008/1597 ; remplacé par le règlement
      (UE) 2023/1230 le 20 janvier 2027
    de: >-
      ursprüngliche Fassung, Anhang I nach der britischen Umsetzung SI 2008/1597; am 20. Januar 2027 durch die
      Verordnung (EU) 2023/1230 ersetzt
  - {en: machinery, fr: machines, de: Maschinen}
  - {en: machine, fr: machine, de: Maschine}
  - {en: power tool, fr: outil électroportatif, de: Elektrowerkzeug}
  - {en: machine tool, fr: machine-outil, de: Werkzeugmaschine}
  - {en: instruction manual, fr: notice d'instructions, de: Betriebsanleitung}
  - en: >-
      These are duties to inform, not limits. Give what the instructions state, and only that: a pass means that nothing
      required is absent. The thresholds are read on L_pA, without adding K. A declared level (L_pAd, L_WAd) does not
      replace L_pA or L_WA. A bare L_pA of 70 dB or less counts as saying that 70 dB is not exceeded. Not checked:
      whether a peak was left out, where the levels were measured, sales literature, and partly completed machinery.
    fr: >-
      Ce sont des obligations d'information, non des limites. Indiquez ce que dit la notice, et cela seulement : «
      conforme » signifie que rien d'exigé ne manque. Les seuils se lisent sur L_pA, sans ajouter K. Un niveau déclaré
      (L_pAd, L_WAd) ne remplace ni L_pA ni L_WA. Un L_pA seul de 70 dB au plus vaut mention que 70 dB ne sont pas
      dépassés. Ne sont pas vérifiés : l'omission d'une crête, les points de mesure, les documents commerciaux et les
      quasi-machines.
    de: >-
      Dies sind Informationspflichten, keine Grenzwerte. Geben Sie an, was in der Betriebsanleitung steht, und nur das:
      Bestanden heißt, dass keine Pflichtangabe fehlt. Die Schwellen gelten für L_pA ohne Zuschlag K. Ein angegebener
      Pegel (L_pAd, L_WAd) ersetzt weder L_pA noch L_WA. Ein bloßer L_pA von höchstens 70 dB gilt als Aussage, dass 70
      dB nicht überschritten werden. Nicht geprüft werden: ein weggelassener Spitzenpegel, die Messorte,
      Verkaufsprospekte und unvollständige Maschinen.
  - en: the instructions say that 70 dB is not exceeded
    fr: la notice indique que 70 dB ne sont pas dépassés
    de: laut Betriebsanleitung werden 70 dB nicht überschritten
  - {en: operating conditions, fr: conditions de fonctionnement, de: Betriebsbedingungen}
  - en: How the machine was run during the measurement.
    fr: Comment la machine fonctionnait pendant le mesurage.
    de: Wie die Maschine während der Messung betrieben wurde.
  - {en: noise test code, fr: code d'essai acoustique, de: Geräuschmessnorm}
  - en: The standard for this kind of machine, or a description of the method.
    fr: La norme propre à ce type de machine, ou une description de la méthode.
    de: Die Norm für diese Maschinenart oder eine Beschreibung des Verfahrens.
  - {en: basic standards, fr: normes de base, de: Grundnormen}
  - en: The general measurement standards that were used, such as ISO 11201.
    fr: Les normes générales de mesurage appliquées, par exemple ISO 11201.
    de: Die angewandten allgemeinen Messnormen, etwa ISO 11201.
  - en: it is very large, and the instructions give pressure levels around it
    fr: elle est très grande, et la notice donne des niveaux de pression autour d'elle
    de: sie ist sehr groß, und die Betriebsanleitung nennt Schalldruckpegel in ihrem Umfeld
  - {en: exclusion from the scope, fr: exclusion du champ d'application, de: Ausnahme vom Anwendungsbereich}
  - en: Leave it empty for ordinary machinery. A machine that is mounted on a vehicle is not excluded.
    fr: À laisser vide pour une machine ordinaire. Une machine montée sur un véhicule n'est pas exclue.
    de: Bei gewöhnlichen Maschinen leer lassen. Eine auf einem Fahrzeug angebrachte Maschine ist nicht ausgenommen.
  - {en: not excluded, fr: non exclu, de: nicht ausgenommen}
  - en: original spare safety component
    fr: composant de sécurité de rechange d'origine
    de: Sicherheitsbauteil als Originalersatzteil
  - en: fairground or amusement park equipment
    fr: matériel pour fêtes foraines ou parcs d'attraction
    de: Einrichtung für Jahrmärkte oder Vergnügungsparks
  - {en: excluded nuclear machinery, fr: machine à usage nucléaire exclue, de: ausgenommene kerntechnische Maschine}
  - {en: weapon, fr: arme, de: Waffe}
  - {en: excluded means of transport, fr: moyen de transport exclu, de: ausgenommenes Beförderungsmittel}
  - en: seagoing vessel, offshore unit or machinery on board
    fr: navire de mer, unité offshore ou machine à bord
    de: Seeschiff, Offshore-Anlage oder Maschine an Bord
  - en: machinery built for the military or the police
    fr: machine construite à des fins militaires ou de maintien de l'ordre
    de: für Militär oder Polizei gebaute Maschine
  - en: research machinery for temporary use in a laboratory
    fr: machine de recherche à usage temporaire en laboratoire
    de: Forschungsmaschine zur vorübergehenden Verwendung im Labor
  - {en: mine winding gear, fr: ascenseur de puits de mine, de: Schachtförderanlage}
  - en: machinery that moves performers
    fr: machine qui déplace des artistes
    de: Maschine zur Beförderung von Darstellern
  - {en: excluded low-voltage product, fr: produit basse tension exclu, de: ausgenommenes Niederspannungserzeugnis}
  - en: high-voltage switchgear or transformer
    fr: appareillage ou transformateur à haute tension
    de: Schaltgerät oder Transformator für Hochspannung
  - {en: point 1.7.4.2(u), fr: point 1.7.4.2 u), de: Nummer 1.7.4.2 u)}
  - en: threshold for stating the pressure level
    fr: seuil d'indication du niveau de pression
    de: Schwelle für die Angabe des Schalldruckpegels
  - en: threshold for stating the sound power
    fr: seuil d'indication de la puissance acoustique
    de: Schwelle für die Angabe der Schallleistung
  - en: threshold for stating the peak
    fr: seuil d'indication de la crête
    de: Schwelle für die Angabe des Spitzenwerts
  - en: it is excluded from the scope
    fr: le produit est exclu du champ d'application
    de: das Produkt ist vom Anwendungsbereich ausgenommen
  - {en: it is said to be quiet, fr: elle est dite peu bruyante, de: sie wird als leise bezeichnet}
  - {en: it counts as quiet, fr: elle compte comme peu bruyante, de: sie gilt als leise}
  - en: the pressure level must be stated as a figure
    fr: le niveau de pression doit être chiffré
    de: der Schalldruckpegel ist zu beziffern
  - en: it is wrongly said to be quiet
    fr: elle est dite à tort peu bruyante
    de: sie wird zu Unrecht als leise bezeichnet
  - en: only a declared level above the threshold supports calling it quiet
    fr: seul un niveau déclaré supérieur au seuil appuie la mention « peu bruyante »
    de: die Bezeichnung als leise stützt sich nur auf einen angegebenen Pegel über der Schwelle
  - en: the pressure level calls for the sound power
    fr: le niveau de pression impose d'indiquer la puissance acoustique
    de: der Schalldruckpegel verlangt die Angabe der Schallleistung
  - en: pressure levels around it replace the sound power
    fr: des niveaux de pression autour d'elle remplacent la puissance acoustique
    de: Schalldruckpegel im Umfeld ersetzen die Schallleistung
  - {en: the peak must be stated, fr: la crête doit être indiquée, de: der Spitzenwert ist anzugeben}
  - {en: some level must be stated, fr: un niveau doit être indiqué, de: ein Pegel ist anzugeben}
  - {en: some level is stated, fr: un niveau est indiqué, de: ein Pegel ist angegeben}
  - {en: a method is named, fr: une méthode est indiquée, de: ein Verfahren ist genannt}
  - en: the directive does not apply to such a product
    fr: la directive ne s'applique pas à un tel produit
    de: die Richtlinie gilt nicht für ein solches Produkt
  - en: Article 1(2)
    fr: article 1er, paragraphe 2
    de: Artikel 1 Absatz 2
  - en: Annex I, 1.7.4.2(u)
    fr: annexe I, 1.7.4.2 u)
    de: Anhang I, 1.7.4.2 u)
  - en: The emission sound pressure level is stated, or truly said not to exceed 70 dB
    fr: Le niveau de pression acoustique d'émission est indiqué, ou dit à juste titre ne pas dépasser 70 dB
    de: Der Emissionsschalldruckpegel ist angegeben, oder es heißt zutreffend, dass er 70 dB nicht überschreitet
  - en: 70 dB is said not to be exceeded, but the declared level is higher; give L_pA
    fr: il est dit que 70 dB ne sont pas dépassés, mais le niveau déclaré est plus élevé ; indiquez L_pA
    de: 70 dB werden angeblich nicht überschritten, doch der angegebene Pegel ist höher; geben Sie L_pA an
  - en: the instructions must give L_pA, and may say "70 dB or less" instead only where that is true
    fr: la notice doit donner L_pA, et ne peut dire à la place « 70 dB au plus » que si c'est exact
    de: die Betriebsanleitung muss L_pA nennen und darf stattdessen nur dann „höchstens 70 dB“ sagen, wenn das zutrifft
  - en: Above 80 dB, the sound power level is stated with its uncertainty
    fr: Au-dessus de 80 dB, le niveau de puissance acoustique est indiqué avec son incertitude
    de: Über 80 dB ist der Schallleistungspegel mit seiner Unsicherheit angegeben
  - en: very large machinery may give pressure levels around it instead, which are not checked here
    fr: >-
      une machine de très grandes dimensions peut indiquer à la place des niveaux de pression autour d'elle, qui ne sont
      pas vérifiés ici
    de: bei sehr großen Maschinen genügen stattdessen Schalldruckpegel im Umfeld, die hier nicht geprüft werden
  - en: A stated pressure level has its uncertainty
    fr: Un niveau de pression indiqué est accompagné de son incertitude
    de: Zu einem angegebenen Schalldruckpegel ist die Unsicherheit genannt
  - en: A peak above 63 Pa is stated with its uncertainty
    fr: Une crête supérieure à 63 Pa est indiquée avec son incertitude
    de: Ein Spitzenwert über 63 Pa ist mit seiner Unsicherheit angegeben
  - en: The operating conditions and the method are stated
    fr: Les conditions de fonctionnement et la méthode sont indiquées
    de: Die Betriebsbedingungen und das Messverfahren sind angegeben
  - en: A sound power level that is stated by choice has its uncertainty
    fr: Un niveau de puissance indiqué volontairement est accompagné de son incertitude
    de: Zu einem freiwillig angegebenen Schallleistungspegel ist die Unsicherheit genannt
  - en: A peak that is stated by choice has its uncertainty
    fr: Une crête indiquée volontairement est accompagnée de son incertitude
    de: Zu einem freiwillig angegebenen Spitzenwert ist die Unsicherheit genannt
  - en: 70 dB is said not to be exceeded, but L_pA is higher
    fr: il est dit que 70 dB ne sont pas dépassés, mais L_pA est plus élevé
    de: 70 dB werden angeblich nicht überschritten, doch L_pA ist höher
  - en: the product is excluded from the law on machinery
    fr: le produit est exclu de la législation sur les machines
    de: das Produkt ist vom Maschinenrecht ausgenommen
  - en: The emission sound pressure level and its uncertainty
    fr: Le niveau de pression acoustique d'émission et son incertitude
    de: Der Emissionsschalldruckpegel und seine Unsicherheit
  - en: The sound power level and its uncertainty
    fr: Le niveau de puissance acoustique et son incertitude
    de: Der Schallleistungspegel und seine Unsicherheit
  - {en: The peak level, fr: Le niveau de crête, de: Der Spitzenpegel}
  - {en: The operating conditions, fr: Les conditions de fonctionnement, de: Die Betriebsbedingungen}
  - {en: The method of measurement, fr: La méthode de mesurage, de: Das Messverfahren}
  - {en: it has a work station, fr: elle a un poste de travail, de: sie hat einen Arbeitsplatz}
  - en: Say no for a machine whose work station is undefined. L_pA is then the highest level 1 m from its surface.
    fr: Indiquez non si le poste de travail n'est pas défini. L_pA est alors le niveau le plus élevé à 1 m de la machine.
    de: Nein, wenn kein Arbeitsplatz festgelegt ist. L_pA ist dann der höchste Pegel in 1 m Abstand von der Maschine.
  - {en: position of the highest level, fr: emplacement du niveau le plus élevé, de: Ort des höchsten Pegels}
  - {en: The position of the highest level, fr: L'emplacement du niveau le plus élevé, de: Der Ort des höchsten Pegels}
  - en: Where the sound pressure level is highest, for a machine without a work station.
    fr: L'endroit où le niveau de pression acoustique est le plus élevé, pour une machine sans poste de travail.
    de: Wo der Schalldruckpegel am höchsten ist, bei einer Maschine ohne Arbeitsplatz.
