# Made-up levels of six fans from one production line.
id: Demofan 400
L_WA: {units: [80.1, 82.4, 83.9, 81.2, 80.9, 83.5], method: ISO 3744, sigma_omc: 1.0}
