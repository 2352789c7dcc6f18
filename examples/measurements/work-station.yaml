# Made-up readings at the operator's place, in a workshop of 11 × 8 × 4 m.
id: Demosand 200
description: Fictional belt sander
operating_conditions: Sanding beech at the rated speed
L_pA: {method: ISO 11202, sigma_omc: 1.0}
work_station:
  L_pA: [78.4, 77.1, 78.0, 78.6, 77.3]
  L_BA: 58
  distance: 1.2
  volume: 352
  reverberation_time: 1.2
