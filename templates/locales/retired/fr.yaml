# French for sentences that no shipped template has, but that users' copies of earlier ones do.
"the directive does not apply to this equipment": "la directive ne s'applique pas à ce matériel"
"equipment with a limit needs the procedure of Annex VI, VII or VIII": "un matériel soumis à une limite exige la procédure de l'annexe VI, VII ou VIII"
"Regulation (EU) 2023/1230, Annex III, Part B, 1.7.4.2(u)": "Règlement (UE) 2023/1230, annexe III, partie B, 1.7.4.2 u)"
"Directive 2006/42/EC, Annex I, 1.7.4.2(u)": "Directive 2006/42/CE, annexe I, 1.7.4.2 u)"
"The A-weighted emission sound pressure level at the work station does not exceed 70 dB(A).": "Le niveau de pression acoustique d'émission pondéré A au poste de travail ne dépasse pas 70 dB(A)."
"The C-weighted peak sound pressure at the work station exceeds 63 Pa: L_pC,peak = {level} dB, with an uncertainty of {U} dB (k = {k}).": "La pression acoustique de crête pondérée C au poste de travail dépasse 63 Pa : L_pC,peak = {level} dB, avec une incertitude de {U} dB (k = {k})."
"C-weighted peak emission sound pressure level, L_pC,peak (re 20 µPa)": "Niveau de pression acoustique d'émission de crête pondéré C, L_pC,peak (réf. 20 µPa)"
"The C-weighted peak sound pressure at the work station exceeds {pressure} Pa: L_pC,peak = {level} dB, with an uncertainty of {U} dB (k = {k}).": "La pression acoustique de crête pondérée C au poste de travail dépasse {pressure} Pa : L_pC,peak = {level} dB, avec une incertitude de {U} dB (k = {k})."
