id: Demomow 46
description: Fictional walk-behind petrol lawnmower
equipment: lawnmower
cutting_width: 46
procedure: Annex VI
other_directives: 2006/42/EC, 2014/30/EU
L_WA: {value: 93.2, method: ISO 3744, sigma_omc: 0.5}
L_WAd: 96
