# German for sentences that no shipped template has, but that users' copies of earlier ones do.
"the directive does not apply to this equipment": "die Richtlinie gilt für dieses Gerät nicht"
"equipment with a limit needs the procedure of Annex VI, VII or VIII": "ein Gerät mit Grenzwert braucht das Verfahren nach Anhang VI, VII oder VIII"
"Regulation (EU) 2023/1230, Annex III, Part B, 1.7.4.2(u)": "Verordnung (EU) 2023/1230, Anhang III Teil B, 1.7.4.2 u)"
"Directive 2006/42/EC, Annex I, 1.7.4.2(u)": "Richtlinie 2006/42/EG, Anhang I, 1.7.4.2 u)"
"The A-weighted emission sound pressure level at the work station does not exceed 70 dB(A).": "Der A-bewertete Emissionsschalldruckpegel am Arbeitsplatz überschreitet 70 dB(A) nicht."
"The C-weighted peak sound pressure at the work station exceeds 63 Pa: L_pC,peak = {level} dB, with an uncertainty of {U} dB (k = {k}).": "Der C-bewertete Spitzenschalldruck am Arbeitsplatz überschreitet 63 Pa: L_pC,peak = {level} dB, mit einer Unsicherheit von {U} dB (k = {k})."
"C-weighted peak emission sound pressure level, L_pC,peak (re 20 µPa)": "C-bewerteter Emissions-Spitzenschalldruckpegel, L_pC,peak (re 20 µPa)"
"The C-weighted peak sound pressure at the work station exceeds {pressure} Pa: L_pC,peak = {level} dB, with an uncertainty of {U} dB (k = {k}).": "Der C-bewertete Spitzenschalldruck am Arbeitsplatz überschreitet {pressure} Pa: L_pC,peak = {level} dB, mit einer Unsicherheit von {U} dB (k = {k})."
