title: Ceilings and fans for Example School
inputs:
  kind: {choices: [ceiling, fan]}
  power: {unit: kW, above: 0, aliases: [rated power]}
values:
  limit:
    unit: dB
    source: Clause 4.3
    cases:
      - {when: power <= 1.5, value: 70}
      - {when: power > 1.5, value: round(68 + 11 * log10(power))}
requirements:
  - id: absorption
    when: kind == "ceiling"
    require: α_w ≥ 0.8
    source: Clause 4.2
  - id: fan-noise
    when: kind == "fan"
    require: L_WA <= limit
    source: Clause 4.3
examples:
  - given: {kind: ceiling, alpha_w: 0.85}
    expect: {absorption: indeterminate, fan-noise: not_applicable}
  - given: {kind: fan, power: 1.5, L_WA: {value: 67.4, method: ISO 3744, sigma_omc: 0.5}}
    expect: {fan-noise: {verdict: pass, upper: 70}}
