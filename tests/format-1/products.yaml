products:
  - id: tile
    kind: tile
    alpha_p: {250: 0.70, 500: 0.90, 1000: 0.95, 2000: 1.00, 4000: 0.95}
    NRC: 0.45
    reverberation_time: {value: 0.6, U: 0.1, k: 2}
  - id: fan
    kind: fan
    power: 2.2
    sold: 2026-01-01
    L_WA: {value: 69, method: ISO 3744, sigma_omc: steady}
    L_WA_outlet: 74.9
    L_WAd: {value: 72, tests: [73]}
