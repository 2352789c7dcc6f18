# The words by which `extract` reads data sheets and manuals, beside the glossary's symbols and titles.
# They were written by a language model. Case and accents do not matter, and a space stands for a hyphen or none too.
# A phrase of seven letters or more is also found at the start of a longer word, and inside a compound.

# What names a quantity, by language. The language tells a manual's translations apart.
sound_power:
  en: [sound power, acoustic power, noise power, acoustical power]
  de: [Schallleistung, Schalleistung, Schall Leistung, Geräuschleistung]
  fr: [puissance acoustique, puissance sonore]
  es: [potencia acústica, potencia sonora, potencia de sonido, potencia del sonido]
  it: [potenza sonora, potenza acustica]
  nl: [geluidsvermogen, geluidvermogen, akoestisch vermogen]
  pl: [mocy akustycznej, moc akustyczna]
  sv: [ljudeffekt]
  da: [lydeffekt]
  fi: [ääniteho]
  cs: [akustického výkonu, akustický výkon]
  hu: [hangteljesítmény]
sound_pressure:
  en: [sound pressure, acoustic pressure, noise pressure]
  de: [Schalldruck, Emissionsschalldruck, Emissions Schalldruck, arbeitsplatzbezogener Emissionswert]
  fr: [pression acoustique, pression sonore]
  es: [presión acústica, presión sonora, presión de sonido, presión del sonido]
  it: [pressione sonora, pressione acustica]
  nl: [geluidsdruk, geluiddruk]
  pl: [ciśnienia akustycznego, ciśnienie akustyczne]
  pt: [pressão sonora, pressão acústica]
  sv: [ljudtryck]
  da: [lydtryk]
  fi: [äänenpaine]
  cs: [akustického tlaku, akustický tlak]
  hu: [hangnyomás]
noise:
  en: [noise, sound level, noise level, sound emission, acoustic level, loudness, operating sound]
  de: [Geräusch, Lärm, Lärmpegel, Schallpegel, Lautstärke, Schallemission]
  fr: [bruit, niveau sonore, niveau acoustique, émission sonore]
  es: [ruido, nivel sonoro, nivel de sonido, nivel acústico]
  it: [rumore, rumorosità, livello sonoro]
  nl: [geluid, geluidsniveau, geluidsemissie]
  pl: [hałas, hałasu, głośność]
uncertainty:
  en: [uncertainty, uncertainties, inspection tolerance, measurement tolerance]
  de: [Unsicherheit, Messunsicherheit]
  fr: [incertitude]
  es: [incertidumbre, tolerancia]
  it: [incertezza]
  nl: [onzekerheid, meetonzekerheid]
  pl: [niepewność]
  pt: [incerteza]
  sv: [osäkerhet]
  da: [usikkerhed]
  fi: [epävarmuus]
absorption:
  en: [absorption]
  de: [Absorptionsgrad, Schallabsorption]
  es: [absorción]
  it: [assorbimento]
  nl: [absorptie, geluidsabsorptie]
absorption_class:
  en: [absorption class, absorber class]
  es: [clase de absorción]
  it: [classe di assorbimento]
  nl: [absorptieklasse]
rated_reduction:
  en: [weighted sound reduction]
other_quantity:
  en: [vibration, background noise, ambient noise, background level, exposure, signal to noise, insertion loss,
    attenuation, light reflectance, water absorption, moisture absorption, sensitivity]
  de: [Schwingung, Fremdgeräusch, Hintergrundgeräusch, Grundgeräusch, Einfügungsdämpfung, Wasseraufnahme]
  fr: [bruit de fond, bruit résiduel, exposition, absorption d'eau]
  es: [vibración, vibraciones, ruido de fondo]
  it: [vibrazion, rumore di fondo]
  nl: [trilling, achtergrondgeluid]

# What a label says of its level.
declared: [guaranteed, declared, garantiert, deklariert, angegebener, garanti, garantie, déclaré, déclarée, garantizad,
  declarado, declarada, garantit, dichiarat, gegarandeerd, gewaarborgd, gwarantowan]
measured: [measured, gemessen, Messwert, mesuré, mesurée, mesurés, medido, medida, misurat, gemeten, zmierzon]
includes_k: [including uncertainty, including the uncertainty, includes uncertainty, includes the uncertainty,
  incl. uncertainty, incl. K, including K, includes K, uncertainty included, K included, inkl. Unsicherheit, inkl. K,
  inklusive Unsicherheit, einschließlich Unsicherheit, inkl. Messunsicherheit, einschließlich Messunsicherheit,
  inklusive Messunsicherheit, incertitude comprise, incertitude incluse, y compris l'incertitude, incertidumbre incluida,
  incertezza inclusa, inclusief onzekerheid, include the uncertainty, include uncertainty, enthalten die Unsicherheit,
  enthalten die Messunsicherheit, incluent l'incertitude]
negation: [not, nicht, ne, pas, "no", non, niet, excluding]
unweighted: [unweighted, linear, unbewertet, non pondéré, linéaire, no ponderado, non ponderato, ongewogen]
free_field: [free field, Freifeld, champ libre, campo libre, campo libero, vrije veld]
bystander: [bystander position, bystander]
per_metre: [per metre, per meter, pro Meter, par mètre, por metro, al metro]
metres: {"1": [one, einem, un, uno, een], "2": [two, zwei, deux, dos, due, twee], "3": [three, drei, trois, tres, tre, drie],
  "5": [five, fünf, cinq, cinco, cinque, vijf], "10": [ten, zehn, dix, diez, dieci, tien]}
peak: [peak, Spitzen, crête, pico, picco, piek]
weighted: [A weighted, C weighted, weighted, A bewertet, bewertet, pondéré A, pondérée A, pondéré, ponderado A, ponderato A,
  A gewogen]
emission: [emission, émission, emisión, emissione, emissie]
work_station: [work station, workplace, operator position, operator's position, operator's ear, operator ear, operator,
  Arbeitsplatz, Bedienerohr, Ohr des Bedieners, poste de travail, poste de conduite, opérateur, puesto de trabajo,
  posto di lavoro, posto operatore, werkplek]
height: [height, high, above, Höhe, über, hauteur, altura, altezza, hoogte]
class: [class, Klasse, classe, clase]
fire: [fire, flame, burning, Euroclass, EN 13501, E84, Brand, Baustoff, feu, fuego, fuoco, brandklasse, energy, Energie]

# What is no figure of the product.
no_claim: [limit, limits, limit value, permissible, permitted, allowed, allowable, required, requirement, action value,
  threshold, must not, shall not, may not exceed, should not, at night in, regulations require, reduction of, correction,
  penalty, example, e.g., Grenzwert, zulässig, Richtwert, Auslösewert, Anforderung, gefordert, darf, Beispiel, Zuschlag,
  Korrektur, limite, limites, admissible, autorisé, exigé, exigence, ne doit pas, seuil, exemple, límite, permitido,
  admisible, consentit, ammess, grenswaarde, toegestaan, toelaatbaar, conversation, whisper of, résultant, immission,
  requires, prescribes, fordert, verlangt, vorgeschrieben, impose, requiere, richiede, richiesto, vereist, unlike,
  conventional, compared, comparison, herkömmlich, Vergleich, contrairement, comparé, test rig,
  test facility, Prüfstand]

warning: [protection, protectors, protected, defenders, ear muffs, ear plugs, wear, exposed, hearing, can exceed, may exceed,
  Gehörschutz, tragen, überschreiten kann, casque, protección, protecciones, protectores, protezion, cuffie,
  gehoorbescherm, draag, überschreiten, übersteigen, peut dépasser, puede superar, può superare, overschrijden]
difference: [lower, quieter, less, louder, reduction, more, below, leiser, weniger, lauter, de moins, plus silencieux]
indicative: [indicative, for guidance only, unverbindlich, indicatif, indicativ, orientativ]
counted: ["no.#", "nr.#", "fig.#", "fig#", "figure#", "page#", "table#", "tab.#", "section#", "part#", "speed#", "stage#",
  "stufe#", "step#", "mode#", "class#", "type#", "typ#", "grade#", "vitesse#", "seite#", "annex#", "level 1#"]

# Bounds, before their number and after it.
at_most: [up to, at most, max, max., maximum of, less than, lower than, below, under, no higher than, not higher than,
  no more than, not more than, not exceed, not greater than, bis zu, bis, höchstens, unter, weniger als, kleiner als,
  nicht über, nicht mehr als, nicht höher als, jusqu'à, au plus, inférieur à, inférieure à, moins de, ne dépasse pas,
  n'excède pas, hasta, inferior a, menos de, no supera, fino a, inferiore a, non supera, tot, lager dan, minder dan,
  niet hoger dan, maximaal, as high as]
at_least: [at least, from, min, min., minimum of, more than, higher than, greater than, above, over, exceeds, exceed, as low as,
  down to, not less than, mindestens, ab, über, mehr als, größer als, au moins, à partir de, supérieur à, supérieure à,
  plus de, dépasse, desde, superior a, a partire da, superiore a, almeno, vanaf, hoger dan, minimaal, dépasser,
  superar, superare, supera]
at_most_after: [or less, or lower, or below, max, max., maximum, oder weniger, nicht, ou moins, au plus]
at_least_after: [or more, or higher, or better, or above, min., minimum, oder mehr, ou plus, überschreiten, übersteigen,
  overschrijden]
# These reach over other words to their number.
at_best: [up to, as high as, can reach, can achieve, bis zu, jusqu'à, peut atteindre, hasta, fino a, tot wel]
about: [approx., approx, approximately, about, ca., circa, etwa, env., environ, aprox., typ., typical, typically]

# Products and modes.
model: [model, models, type, product, item, article, part no, part number, pattern, designation, variant, version, size, name,
  equipment, machine, series, Modell, Typ, Produkt, Artikel, Bezeichnung, Baugröße, Gerät, Maschine, modèle, modèles,
  référence, réf., produit, désignation, équipement, taille, modelo, tipo, producto, modello, prodotto, artikel]
# Those that name the product of a whole page. "Type" may also be that of a part, so it yields to the others.
main_model: [model, product, product name, equipment, Modell, Produkt, modèle, produit, équipement, modelo, producto, modello,
  prodotto]
type: [type, designation, Typ, Bezeichnung, désignation, tipo]
# After these may stand only the kind of product, such as "door".
product: [product, equipment, Produkt, produit, équipement, producto, prodotto]
path: [inlet, outlet, breakout, casing, radiated, intake, exhaust, saugseitig, druckseitig, Gehäuse, aspiration, refoulement]
with_model: ["no", "nr", number, name, code, id, identifier, unit, units, tested, set, Nummer, étudié, testé, unité]
technical_data: [technical data, technical specification, specification, product data sheet, data sheet, technische Daten,
  Datenblatt, données techniques, caractéristiques techniques, spécifications, fiche technique, datos técnicos,
  ficha técnica, dati tecnici, scheda tecnica, technische gegevens, dane techniczne]
column_word: [value, values, unit, units, parameter, data, description, property, characteristic, symbol, result, Wert, Werte,
  Einheit, Merkmal, Ergebnis, valeur, unité, paramètre, résultat, valor, unidad, valore, unità, waarde, eenheid]
indoor: [indoor, inside, internal, IDU, innen, Innengerät, Inneneinheit, Innenraum, intérieur, interior, interna, interno,
  binnen, binnenunit]
outdoor: [outdoor, outside, external, ODU, außen, aussen, Außengerät, Außeneinheit, im Freien, extérieur, exterior, esterna,
  esterno, buiten, buitenunit]
mode: [mode, night, day, silent, quiet, eco, boost, turbo, low, medium, high, min, max, nominal, normal, speed, heating,
  cooling, idle, idling, no load, under load, full load, load, loaded, operating, cutting, sawing, standby, washing, spinning,
  Nacht, Nachtbetrieb, Nachtmodus, Tag, Betrieb, Heizen, Kühlen, Heizbetrieb, Kühlbetrieb, Leerlauf, Last, Volllast,
  Bearbeitung, Stufe, niedrig, mittel, hoch, nuit, jour, silence, chauffage, refroidissement, chaud, froid, à vide, en charge,
  usinage, vitesse, noche, nocturno, calefacción, refrigeración, en vacío, con carga, notte, notturn, riscaldamento,
  raffreddamento, a vuoto, sotto carico, verwarmen, koelen, onbelast, belast]
load: [idle, idling, load, loaded, operating, cutting, sawing, Leerlauf, Last, Volllast, Bearbeitung, à vide, en charge, usinage,
  en vacío, con carga, a vuoto, sotto carico, onbelast, belast]
mode_heading: [mode, operating mode, speed, fan speed, mounting, thickness, thk, air gap, plenum, cavity, o.d.s., depth, condition,
  Betriebsart, Stufe, Montage, Einbau, Dicke, Abhängehöhe, vitesse, épaisseur, montaje, espesor, spessore, dikte, function, Funktion, fonction]
mounting: [with, without, mounted, mounting, air gap, plenum, cavity, mit, ohne, avec, sans, con, sin, senza, met, zonder]
filler: [level, levels, value, values, the, a, an, of, at, in, is, are, was, has, for, to, by, per, and, with a, according, acc.,
  as, distance, emission, emissions, acoustical, airborne, rating, coefficient, index, given, typically, total, overall, acoustic, sound, re, from,
  amounts, factor, unit, data, Pegel, Wert, Werte, der, die, das, des, im, am, bei, nach, gemäß, beträgt, ist, von, und,
  Abstand, Entfernung, niveau, niveaux, valeur, le, la, les, l, d, de, du, au, est, selon, et, mesure, nivel, el, del, es, según,
  distancia, livello, di, il, secondo, distanza, het, van, op, volgens, afstand, bedraagt, poziom]

# The sizes that select a limit, under the names that the packs give them.
rated_output: [rated heat output, rated output, Prated, Wärmenennleistung, Nennwärmeleistung, puissance thermique nominale,
  potencia calorífica nominal, potenza termica nominale, nominale warmteafgifte]
# A heat pump's limit goes by its own output in the average climate.
other_output: [Psup, supplementary, colder, warmer, cold climate, warm climate, Zusatzheiz, kälter, wärmer, appoint, plus froid,
  plus chaud]
rated_capacity: [rated capacity, rated cooling capacity, Nennkühlleistung, puissance frigorifique nominale]
cutting_width: [cutting width, width of cut, Schnittbreite, largeur de coupe, ancho de corte, anchura de corte,
  larghezza di taglio, maaibreedte, snijbreedte]
power: [net installed power, installed power, engine power, net power, rated power, nominal power, motor power,
  installierte Nutzleistung, Motorleistung, Nennleistung, puissance nette, puissance nominale, puissance moteur,
  potencia neta, potencia nominal, potenza netta, potenza nominale, motorvermogen, nominaal vermogen]
operating_conditions: [operating conditions, operating condition, operation condition, test conditions, measurement conditions,
  Betriebsbedingungen, Messbedingungen, conditions de fonctionnement, conditions de mesure, condiciones de funcionamiento,
  condizioni di funzionamento, bedrijfsomstandigheden]

# Only to tell a page's language where its labels are symbols.
common:
  en: [the, and, of, with, for, is]
  de: [der, die, und, das, mit, fur, ist]
  fr: [le, les, et, des, avec, pour, est]
  es: [el, los, las, "y", para, que]
  it: [il, di, della, per, che, gli]
  nl: [het, van, een, voor, met, zijn]
