# Every key of format 1.
format: 1
id: format-1
title: Every feature
source: A made-up contract
version: first
notes: Kept as written.
include: [included.yaml]
decision: {rule: guard_band, confidence: 95}
inputs:
  kind: {choices: {ceiling: [tile], fan: [], wall: []}}
  power: {title: rated power, unit: kW, above: 0, max: 100, aliases: [rated power]}
  mobile: {type: flag}
  sold: {type: date}
  remark: {type: text}
  reverberation_time: {unit: s, measured: true, min: 0, below: 20}
  L_WA_outlet: {quantity: L_WA}
values:
  is_fan: kind == "fan"
  allowance: {title: an allowance, unit: dB, value: 2, source: Clause 1, unverified: a doubt}
  limit:
    unit: dB
    cases:
      - {value: 60, valid_until: 2020-12-31}
      - {when: power <= 1.5, value: 70, source: Clause 2, assumption: a small fan}
      - {when: power > 1.5, value: round(68 + 11 * log10(power)), valid_from: 2021-01-01, unverified: a doubt}
requirements:
  - {id: rating, when: kind == "ceiling", require: α_w ≥ 0.8 and absorption_class >= "C"}
  - id: bands
    when: kind == "ceiling"
    require: alpha_p[250:4000] >= 0.6
    decision: {rule: guarded_acceptance, k: 2}
  - {id: room, when: given(reverberation_time), require: 0.4 <= reverberation_time <= 0.8, decision: probability}
  - id: noise
    title: Noise
    source: Clause 2
    valid_from: 2021-01-01
    valid_until: 2099-12-31
    unverified: a doubt
    when: is_fan and sold >= "2025-01-01"
    exempt: [{when: given(mobile) and mobile, because: it is mobile}]
    require: L_WA <= limit
    decision: {sided: two}
  - {id: outlet, when: given(L_WA_outlet), require: L_WA_outlet <= limit + allowance, decision: {rule: guarded_rejection, width: 1}}
  - {id: wall, when: kind == "wall" and not given(remark), require: R_w + C_tr >= 45, decision: simple}
  - {id: one, when: is_fan, verify: {procedure: single, quantity: L_WAd}}
  - {id: batch, when: is_fan, verify: {procedure: batch, sigma_M: 2.5}}
  - {id: stages, when: is_fan, verify: {procedure: two_stage, tolerance: allowance, further_units: 3, retest_when: true, paperwork: L_WAd <= limit}}
examples:
  - title: A fan
    on: 2026-01-01
    given: {kind: fan, power: 1, sold: 2026-01-01, L_WA: {value: 69, u: 1}}
    expect: {rating: not_applicable, noise: {verdict: indeterminate, reason: conditional_pass, value: 69, upper: 70}}
