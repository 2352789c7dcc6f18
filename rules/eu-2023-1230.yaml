format: 1
title: "Noise information in machinery instructions (Regulation (EU) 2023/1230)"
source: Regulation (EU) 2023/1230, Annex III, Part B, 1.7.4.2(u)
version: with the corrigendum of 4 July 2023, which sets 20 January 2027
notes: >
  These are duties to inform, not limits. Give what the instructions state; a pass means that nothing required is
  absent. The triggers are read on the levels as stated, without adding K. Very large machinery may give pressure
  levels around it in place of the sound power; this pack does not cover that.
decision: simple

inputs:
  states_70_dB_or_less: {title: the instructions say that L_pA does not exceed 70 dB, type: flag}
  operating_conditions:
    title: the conditions during the measurement
    type: text
    aliases: [Betriebsbedingungen, conditions de fonctionnement]
  test_code:
    title: the measurement method or noise test code
    type: text
    aliases: [noise test code, Geräuschmessnorm, code d'essai acoustique]

values:
  states_a_value: given(L_pA) and L_pA > 70

requirements:
  - id: pressure
    title: The emission sound pressure level is stated, or said not to exceed 70 dB
    source: Annex III, Part B, 1.7.4.2(u)
    valid_from: 2027-01-20
    require: (given(L_pA) and L_pA > 0) or (given(states_70_dB_or_less) and states_70_dB_or_less)

  - id: power
    title: Above 80 dB, the sound power level is stated with its uncertainty
    source: Annex III, Part B, 1.7.4.2(u)
    valid_from: 2027-01-20
    when: given(L_pA) and L_pA > 80
    require: given(L_WA) and L_WA > 0 and K_WA > 0

  - id: uncertainty
    title: A stated pressure level has its uncertainty
    source: Annex III, Part B, 1.7.4.2(u)
    valid_from: 2027-01-20
    when: states_a_value
    require: K_pA > 0

  - id: peak
    title: A peak above 63 Pa is stated with its uncertainty
    source: Annex III, Part B, 1.7.4.2(u)
    valid_from: 2027-01-20
    when: given(L_pCpeak) and L_pCpeak > 20 * lg(63 / 0.00002)
    require: L_pCpeak.u > 0 or L_pCpeak.U > 0

  - id: conditions
    title: The operating conditions and the method are stated
    source: Annex III, Part B, 1.7.4.2(u)
    valid_from: 2027-01-20
    when: states_a_value
    require: given(operating_conditions) and given(test_code)

examples:
  - {on: 2027-01-20, given: {L_pA: 70}, expect: {pressure: pass, uncertainty: not_applicable, power: not_applicable}}
  - {on: 2027-01-20, given: {states_70_dB_or_less: yes}, expect: {pressure: pass}}
  - {on: 2027-01-20, given: {test_code: ISO 11202}, expect: {pressure: fail}}
  - {on: 2027-01-20, given: {L_pA: 0}, expect: {pressure: {reason: invalid_value}}}
  - {on: 2027-01-20, given: {L_pA: 70.1}, expect: {uncertainty: indeterminate, conditions: fail}}
  - on: 2027-01-20
    given: {L_pA: 80, K_pA: 3, operating_conditions: full load, test_code: ISO 11202}
    expect: {uncertainty: pass, conditions: pass, power: not_applicable}
  - {on: 2027-01-20, given: {L_pA: 80.1, K_pA: 3}, expect: {power: fail}}
  - {on: 2027-01-20, given: {L_pA: 80.1, K_pA: 3, L_WA: 95, K_WA: 3}, expect: {power: pass}}
  - {on: 2027-01-20, given: {L_pCpeak: 129.9}, expect: {peak: not_applicable}}
  - {on: 2027-01-20, given: {L_pCpeak: 130}, expect: {peak: indeterminate}}
  - {on: 2027-01-20, given: {L_pCpeak: {value: 130, u: 2}}, expect: {peak: pass}}
  - {on: 2027-01-19, given: {L_pA: 85}, expect: {pressure: not_applicable, power: not_applicable}}
