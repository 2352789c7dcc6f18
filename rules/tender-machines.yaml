# A starting point for a tender. Copy it (compliance rules show tender-machines --source) and set your own limits.
format: 1
title: Tender starter for machines
version: a starter, which follows no law

# For outdoor equipment, add the law and ask for 3 dB better:
#   include: [eu-2000-14]
#   ... - {id: quieter, when: regime == "limit", require: L_WAd <= limit - 3}

# Name the decision rule in the tender itself, so that bidders know it (ISO/IEC 17025, 7.1.3).
decision: {rule: guard_band, confidence: 95}

requirements:
  # A measured level needs its method and σ_omc, or its u. To take the maker's declared value instead, which holds
  # its uncertainty already, write L_WAd <= 85.
  - id: sound-power
    title: A-weighted sound power level
    require: L_WA <= 85
  - id: work-station
    title: A-weighted emission sound pressure level at the work station
    require: L_pA <= 75

examples:
  - given: {L_WA: {value: 82.4, method: ISO 3744, sigma_omc: 0.5}, L_pA: {value: 70, u: 1.5}}
    expect: {sound-power: pass, work-station: pass}
  - {given: {L_WA: {value: 82.5, method: ISO 3744, sigma_omc: 0.5}}, expect: {sound-power: {reason: conditional_pass}}}
  - {given: {L_WA: {value: 87.6, method: ISO 3744, sigma_omc: 0.5}}, expect: {sound-power: fail}}
  - {given: {L_WA: 70}, expect: {sound-power: {reason: missing_uncertainty}}}
