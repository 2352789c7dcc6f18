title: A limit by type and power, with a guard band
inputs:
  equipment: {choices: [excavator, wheeled_loader, compressor]}
  power: {unit: kW, above: 0}
values:
  limit:
    unit: dB
    cases:
      - {when: equipment == "excavator" and power <= 15, value: 93}
      - {when: equipment == "excavator", value: round(80 + 11 * lg(power))}
      - {when: equipment == "wheeled_loader" and power <= 55, value: 101}
      - {when: equipment == "wheeled_loader", value: round(82 + 11 * lg(power))}
      - {when: power <= 15, value: 97}
      - {value: round(95 + 2 * lg(power))}
requirements:
  - {id: limit, require: L_WA <= limit}
