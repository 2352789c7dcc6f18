# The words for everything that is built in, in English, French and German.
# They were written by a language model, and no translator or standards body has checked them.
#
# Each language holds: [title, "meaning in one sentence", further spellings …]
#
# A title or a spelling is taken for a column's heading, so it must mean that name and nothing else. Words that leave
# the quantity open belong under `words`. List no variant in case, accents, punctuation, word order, unit or filler words.
# Symbols and units come from the registry.

names:
  id:
    en: [ID, "What tells one product from the others."]
    fr: [ID, "Ce qui distingue un produit des autres."]
    de: [ID, "Unterscheidet ein Produkt von den anderen."]

  alpha_w:
    en: [weighted sound absorption coefficient, "One number from 0 to 1 for how much sound a surface absorbs.",
      aw, weighted absorption coefficient, weighted sound absorption]
    fr: [coefficient d'absorption acoustique pondéré, "Un seul nombre, de 0 à 1, pour la part du son qu'absorbe une surface.",
      coefficient d'absorption pondéré, indice d'absorption acoustique pondéré, indice d'absorption pondéré]
    de: [bewerteter Schallabsorptionsgrad, "Eine Zahl von 0 bis 1 dafür, wie viel Schall eine Fläche schluckt.",
      bewerteter Absorptionsgrad]
  shape:
    en: [shape indicator, "Says whether absorption lies well above the rating at low, middle or high frequencies.",
      shape indicators]
    fr: [indicateur de forme, "Dit si l'absorption dépasse nettement l'indice dans les graves, les médiums ou les aigus."]
    de: [Formindikator, "Zeigt, ob die Absorption bei tiefen, mittleren oder hohen Frequenzen klar über der Bewertung liegt.",
      Formindikatoren]
  absorption_class:
    en: [sound absorption class, "A letter from A, the best, to E that follows from the weighted coefficient.", absorber class]
    fr: [classe d'absorption acoustique, "Une lettre de A, la meilleure, à E, qui découle du coefficient pondéré.",
      classe d'absorption]
    de: [Schallabsorberklasse, "Ein Buchstabe von A, dem besten, bis E, der aus dem bewerteten Absorptionsgrad folgt.",
      Absorberklasse, Absorptionsklasse, Schallabsorptionsklasse]
  NRC:
    en: [noise reduction coefficient, "The mean absorption in four bands from 250 Hz to 2000 Hz, in steps of 0.05."]
    fr: [coefficient de réduction du bruit, "L'absorption moyenne dans quatre bandes de 250 Hz à 2000 Hz, par pas de 0,05."]
    de: [Geräuschminderungskoeffizient, "Die mittlere Absorption in vier Bändern von 250 Hz bis 2000 Hz, in Schritten von 0,05."]
  SAA:
    en: [sound absorption average (SAA), "The mean absorption in the twelve third octaves from 200 Hz to 2500 Hz."]
    fr: [absorption acoustique moyenne (SAA), "L'absorption moyenne dans les douze tiers d'octave de 200 Hz à 2500 Hz."]
    de: [mittlere Schallabsorption (SAA), "Die mittlere Absorption in den zwölf Terzen von 200 Hz bis 2500 Hz."]
  DL_alpha:
    en: [absorption rating of a noise barrier, "By how many decibels a roadside barrier weakens the traffic noise that it reflects.",
      DL_alpha_NRD]
    fr: [indice d'absorption d'un écran antibruit, "De combien de décibels un écran routier affaiblit le bruit qu'il renvoie."]
    de: [Absorptionskennwert einer Lärmschutzwand, "Um wie viele Dezibel eine Lärmschutzwand den zurückgeworfenen Verkehrslärm mindert."]
  DL_alpha_category:
    en: [absorption category of a noise barrier, "A grade from A1 to A5, the best, that follows from the barrier's rating."]
    fr: [catégorie d'absorption d'un écran antibruit, "Un rang de A1 à A5, le meilleur, qui découle de l'indice de l'écran."]
    de: [Absorptionsgruppe einer Lärmschutzwand, "Eine Stufe von A1 bis A5, der besten, die aus dem Kennwert der Wand folgt."]
  alpha_p:
    en: [practical sound absorption coefficient, "The absorption in each octave, in steps of 0.05 and at most 1.",
      practical absorption coefficient]
    fr: [coefficient d'absorption acoustique pratique, "L'absorption dans chaque octave, par pas de 0,05 et au plus 1.",
      coefficient d'absorption pratique]
    de: [praktischer Schallabsorptionsgrad, "Die Absorption je Oktave, in Schritten von 0,05 und höchstens 1.",
      praktischer Absorptionsgrad]
  alpha_s:
    en: [reverberation-room absorption coefficient, "The absorption in each third octave, as measured in a reverberation room.",
      Sabine absorption coefficient, alpha Sabine]
    fr: [coefficient d'absorption en salle réverbérante, "L'absorption dans chaque tiers d'octave, mesurée en salle réverbérante.",
      coefficient d'absorption de Sabine]
    de: [Schallabsorptionsgrad im Hallraum, "Die Absorption je Terz, wie sie im Hallraum gemessen wird.",
      Absorptionsgrad im Hallraum]
  A_T:
    en: [equivalent absorption area of the specimen, "The area of a perfect absorber that would do as much as the whole specimen.",
      equivalent sound absorption area of the specimen]
    fr: [aire d'absorption acoustique équivalente de l'éprouvette, "L'aire d'un absorbant parfait qui ferait autant que toute l'éprouvette."]
    de: [äquivalente Schallabsorptionsfläche des Prüfobjekts, "Die Fläche eines idealen Absorbers, der so viel leistet wie der ganze Prüfling."]
  A_obj:
    en: [equivalent absorption area per object, "The area of a perfect absorber that would do as much as one object.",
      equivalent sound absorption area per object]
    fr: [aire d'absorption acoustique équivalente par objet, "L'aire d'un absorbant parfait qui ferait autant qu'un seul objet.",
      aire d'absorption équivalente par objet]
    de: [äquivalente Schallabsorptionsfläche je Objekt, "Die Fläche eines idealen Absorbers, der so viel leistet wie ein Objekt.",
      äquivalente Absorptionsfläche je Objekt]
  alpha_obj:
    en: [object absorption coefficient, "The equivalent absorption area of objects, divided by their area."]
    fr: [coefficient d'absorption d'un objet, "L'aire d'absorption équivalente d'objets, divisée par leur surface."]
    de: [Objekt-Schallabsorptionsgrad, "Die äquivalente Absorptionsfläche von Objekten, geteilt durch ihre Fläche."]

  L_WA:
    en: [A-weighted sound power level, "All the sound that a machine gives off, as measured, whatever the room or the distance.",
      sound power level, measured sound power level, measured A-weighted sound power level, A-weighted sound power,
      acoustic power level, sound power level LWA, sound power LWA, measured LWA]
    fr: [niveau de puissance acoustique pondéré A, "Tout le son qu'émet une machine, tel que mesuré, quels que soient le local et la distance.",
      niveau de puissance acoustique, niveau de puissance sonore, niveau de puissance acoustique mesuré,
      niveau de puissance acoustique LWA, puissance acoustique LWA, LWA mesuré]
    de: [A-bewerteter Schallleistungspegel, "Der gesamte gemessene Schall einer Maschine, unabhängig von Raum und Abstand.",
      Schallleistungspegel, Schalleistungspegel, A-Schallleistungspegel, gemessener Schallleistungspegel,
      gemessener Schalleistungspegel, Schallleistungspegel gemessen, Schallleistungspegel LWA, Schalleistungspegel LWA,
      Schallleistung LWA, LWA gemessen]
  L_pA:
    en: [A-weighted emission sound pressure level, "How loud the machine alone is at the work station, as measured.",
      emission sound pressure level, emission sound pressure level LpA]
    fr: [niveau de pression acoustique d'émission pondéré A, "Le bruit mesuré de la machine seule au poste de travail.",
      niveau de pression acoustique d'émission]
    de: [A-bewerteter Emissionsschalldruckpegel, "Wie laut die Maschine allein am Arbeitsplatz gemessen wird.",
      Emissionsschalldruckpegel, Emissions-Schalldruckpegel, Emissionsschalldruckpegel am Arbeitsplatz]
  L_pCpeak:
    en: [C-weighted peak sound pressure level, "The highest instant of the machine's sound at the work station.",
      C-weighted peak emission sound pressure level]
    fr: [niveau de pression acoustique de crête pondéré C, "L'instant le plus fort du bruit de la machine au poste de travail."]
    de: [C-bewerteter Spitzenschalldruckpegel, "Der lauteste Augenblick des Maschinengeräuschs am Arbeitsplatz."]
  L_W:
    en: [unweighted sound power level, "The sound power in each band, before any weighting.",
      linear sound power level, Z-weighted sound power level, unweighted sound power]
    fr: [niveau de puissance acoustique non pondéré, "La puissance acoustique dans chaque bande, avant toute pondération.",
      niveau de puissance acoustique linéaire]
    de: [unbewerteter Schallleistungspegel, "Die Schallleistung je Band, vor jeder Frequenzbewertung.",
      Schallleistungspegel unbewertet, linearer Schallleistungspegel]
  K_WA:
    en: [uncertainty K of the sound power level, "What the maker adds to the measured sound power level in declaring it.",
      uncertainty KWA]
    fr: [incertitude K du niveau de puissance acoustique, "Ce que le fabricant ajoute au niveau de puissance mesuré pour le déclarer.",
      incertitude KWA]
    de: [Unsicherheit K des Schallleistungspegels, "Was der Hersteller für seine Angabe zum gemessenen Schallleistungspegel addiert.",
      Unsicherheit KWA, Messunsicherheit KWA]
  L_WAd:
    en: [declared sound power level, "The sound power level that the maker vouches for, with its uncertainty included.",
      guaranteed sound power level, declared A-weighted sound power level, guaranteed A-weighted sound power level,
      declared sound power, guaranteed sound power, LWA guaranteed, declared LWA, guaranteed sound power level LWA]
    fr: [niveau de puissance acoustique déclaré, "Le niveau de puissance dont le fabricant répond, incertitude comprise.",
      niveau de puissance acoustique garanti, niveau de puissance sonore garanti, puissance acoustique garantie,
      puissance acoustique déclarée, LWA garanti, LWA déclaré]
    de: [angegebener Schallleistungspegel, "Der Schallleistungspegel, für den der Hersteller einsteht, samt Unsicherheit.",
      garantierter Schallleistungspegel, garantierter Schalleistungspegel, Schallleistungspegel garantiert,
      deklarierter Schallleistungspegel, garantierter Schallleistungspegel LWA, LWA garantiert]
  K_pA:
    en: [uncertainty K of the emission sound pressure level, "What the maker adds to the measured level at the work station in declaring it.",
      uncertainty KpA]
    fr: [incertitude K du niveau de pression acoustique d'émission, "Ce que le fabricant ajoute au niveau mesuré au poste de travail pour le déclarer.",
      incertitude KpA]
    de: [Unsicherheit K des Emissionsschalldruckpegels, "Was der Hersteller für seine Angabe zum gemessenen Pegel am Arbeitsplatz addiert.",
      Unsicherheit KpA, Messunsicherheit KpA]
  L_pAd:
    en: [declared emission sound pressure level, "The level at the work station that the maker vouches for, with its uncertainty included.",
      declared LpA]
    fr: [niveau de pression acoustique d'émission déclaré, "Le niveau au poste de travail dont le fabricant répond, incertitude comprise.",
      LpA déclaré]
    de: [angegebener Emissionsschalldruckpegel, "Der Pegel am Arbeitsplatz, für den der Hersteller einsteht, samt Unsicherheit."]

  R_w:
    en: [weighted sound reduction index, "One number for how well an element stops airborne sound in a laboratory.",
      weighted sound reduction index Rw]
    fr: [indice d'affaiblissement acoustique pondéré, "Un seul nombre pour la façon dont un élément arrête le bruit aérien en laboratoire.",
      indice d'affaiblissement pondéré, indice d'affaiblissement acoustique pondéré Rw, affaiblissement acoustique Rw]
    de: [bewertetes Schalldämm-Maß, "Eine Zahl dafür, wie gut ein Bauteil im Prüfstand Luftschall abhält.",
      bewertetes Schalldämmmaß, bewertetes Schalldämmaß, bewertetes Schalldämm-Maß Rw, Schalldämm-Maß Rw, Schalldämmmaß Rw]
  R_prime_w:
    en: [weighted apparent sound reduction index, "One number for how well an element stops airborne sound in a building, flanking paths included."]
    fr: [indice d'affaiblissement acoustique apparent pondéré, "Un seul nombre pour l'affaiblissement d'un élément dans le bâtiment, voies latérales comprises."]
    de: [bewertetes Bau-Schalldämm-Maß, "Eine Zahl für die Luftschalldämmung eines Bauteils im Gebäude, samt Nebenwegen.",
      bewertetes Bauschalldämmmaß, bewertetes Bauschalldämm-Maß]
  D_nw:
    en: [weighted normalized level difference, "One number for the insulation between two rooms, referred to 10 m² of absorption.",
      weighted normalised level difference]
    fr: [isolement acoustique normalisé pondéré, "Un seul nombre pour l'isolement entre deux locaux, ramené à 10 m² d'absorption."]
    de: [bewertete Norm-Schallpegeldifferenz, "Eine Zahl für die Dämmung zwischen zwei Räumen, bezogen auf 10 m² Absorptionsfläche."]
  D_nTw:
    en: [weighted standardized level difference, "One number for the insulation between two rooms, referred to a set reverberation time.",
      weighted standardised level difference]
    fr: [isolement acoustique standardisé pondéré, "Un seul nombre pour l'isolement entre deux locaux, ramené à une durée de réverbération fixée."]
    de: [bewertete Standard-Schallpegeldifferenz, "Eine Zahl für die Dämmung zwischen zwei Räumen, bezogen auf eine feste Nachhallzeit."]
  L_nw:
    en: [weighted normalized impact sound pressure level, "One number for the footfall noise under a floor in a laboratory; lower is better.",
      weighted normalised impact sound pressure level]
    fr: [niveau de bruit de choc normalisé pondéré, "Un seul nombre pour le bruit de pas sous un plancher en laboratoire ; plus bas vaut mieux.",
      niveau de pression pondéré du bruit de choc normalisé]
    de: [bewerteter Norm-Trittschallpegel, "Eine Zahl für den Trittschall unter einer Decke im Prüfstand; weniger ist besser.",
      bewerteter Normtrittschallpegel]
  L_prime_nw:
    en: [weighted normalized impact sound pressure level in the field, "One number for the footfall noise in a building, referred to 10 m² of absorption."]
    fr: [niveau de bruit de choc normalisé pondéré in situ, "Un seul nombre pour le bruit de pas dans le bâtiment, ramené à 10 m² d'absorption."]
    de: [bewerteter Norm-Trittschallpegel am Bau, "Eine Zahl für den Trittschall im Gebäude, bezogen auf 10 m² Absorptionsfläche."]
  L_nTw:
    en: [weighted standardized impact sound pressure level, "One number for the footfall noise in a building, referred to a set reverberation time.",
      weighted standardised impact sound pressure level, L_prime_nTw]
    fr: [niveau de bruit de choc standardisé pondéré, "Un seul nombre pour le bruit de pas dans le bâtiment, ramené à une durée de réverbération fixée.",
      niveau de pression pondéré du bruit de choc standardisé]
    de: [bewerteter Standard-Trittschallpegel, "Eine Zahl für den Trittschall im Gebäude, bezogen auf eine feste Nachhallzeit."]
  Delta_L_w:
    en: [weighted reduction of impact sound pressure level, "One number for how much a floor covering lessens footfall noise.",
      weighted impact sound reduction, weighted impact sound improvement]
    fr: [réduction pondérée du niveau de bruit de choc, "Un seul nombre pour ce qu'un revêtement de sol retire au bruit de pas."]
    de: [bewertete Trittschallminderung, "Eine Zahl dafür, wie stark ein Bodenbelag den Trittschall senkt.",
      Trittschallverbesserungsmaß]
  C:
    en: [adaptation term for pink noise, "Added to an airborne rating, it suits the rating to the noise of everyday living."]
    fr: [terme d'adaptation au bruit rose, "Ajouté à un indice aérien, il l'adapte aux bruits de la vie courante."]
    de: [Spektrum-Anpassungswert für rosa Rauschen, "Zur Luftschallbewertung addiert, passt er sie an Wohngeräusche an."]
  C_tr:
    en: [adaptation term for traffic noise, "Added to an airborne rating, it suits the rating to deep noise such as town traffic."]
    fr: [terme d'adaptation au bruit de trafic, "Ajouté à un indice aérien, il l'adapte aux bruits graves comme le trafic urbain."]
    de: [Spektrum-Anpassungswert für Verkehrslärm, "Zur Luftschallbewertung addiert, passt er sie an tiefe Geräusche wie Stadtverkehr an."]
  C_I:
    en: [adaptation term for impact sound, "Added to an impact rating, it suits the rating to the sound of walking."]
    fr: [terme d'adaptation au bruit de choc, "Ajouté à un indice de choc, il l'adapte au bruit de la marche."]
    de: [Spektrum-Anpassungswert für Trittschall, "Zur Trittschallbewertung addiert, passt er sie an Gehgeräusche an."]
  C_I_Delta:
    en: [adaptation term for a floor covering, "Added to a covering's rating, it suits the rating to the sound of walking."]
    fr: [terme d'adaptation d'un revêtement de sol, "Ajouté à l'indice d'un revêtement, il l'adapte au bruit de la marche."]
    de: [Spektrum-Anpassungswert für eine Deckenauflage, "Zur Bewertung eines Belags addiert, passt er sie an Gehgeräusche an."]
  STC:
    en: [sound transmission class, "The North American single number for airborne insulation.", STC rating]
    fr: [indice de transmission du son, "Le nombre unique nord-américain pour l'isolation aux bruits aériens."]
    de: [Schallübertragungsklasse, "Die nordamerikanische Einzahlangabe für die Luftschalldämmung."]
  IIC:
    en: [impact insulation class, "The North American single number for impact insulation; higher is better.", IIC rating]
    fr: [indice d'isolement aux bruits d'impact (IIC), "Le nombre unique nord-américain pour l'isolation aux chocs ; plus haut vaut mieux."]
    de: [Trittschalldämmklasse (IIC), "Die nordamerikanische Einzahlangabe für die Trittschalldämmung; mehr ist besser."]
  R:
    en: [sound reduction index, "How well an element stops airborne sound in a laboratory, in each band.",
      TL, transmission loss, sound transmission loss, sound reduction index R]
    fr: [indice d'affaiblissement acoustique, "La façon dont un élément arrête le bruit aérien en laboratoire, dans chaque bande.",
      indice d'affaiblissement, indice d'affaiblissement acoustique R]
    de: [Schalldämm-Maß, "Wie gut ein Bauteil im Prüfstand Luftschall abhält, je Band.",
      Schalldämmmaß, Schalldämmaß, Schalldämm-Maß R]
  R_prime:
    en: [apparent sound reduction index, "How well an element stops airborne sound in a building, in each band."]
    fr: [indice d'affaiblissement acoustique apparent, "La façon dont un élément arrête le bruit aérien dans le bâtiment, dans chaque bande."]
    de: [Bau-Schalldämm-Maß, "Wie gut ein Bauteil im Gebäude Luftschall abhält, je Band.", Bauschalldämmmaß, Bauschalldämm-Maß]
  D_n:
    en: [normalized level difference, "The insulation between two rooms in each band, referred to 10 m² of absorption.",
      normalised level difference]
    fr: [isolement acoustique normalisé, "L'isolement entre deux locaux dans chaque bande, ramené à 10 m² d'absorption."]
    de: [Norm-Schallpegeldifferenz, "Die Dämmung zwischen zwei Räumen je Band, bezogen auf 10 m² Absorptionsfläche."]
  D_nT:
    en: [standardized level difference, "The insulation between two rooms in each band, referred to a set reverberation time.",
      standardised level difference]
    fr: [isolement acoustique standardisé, "L'isolement entre deux locaux dans chaque bande, ramené à une durée de réverbération fixée."]
    de: [Standard-Schallpegeldifferenz, "Die Dämmung zwischen zwei Räumen je Band, bezogen auf eine feste Nachhallzeit."]
  L_n:
    en: [normalized impact sound pressure level, "The noise of a tapping machine under a floor in a laboratory, in each band.",
      normalised impact sound pressure level]
    fr: [niveau de bruit de choc normalisé, "Le bruit d'une machine à chocs sous un plancher en laboratoire, dans chaque bande."]
    de: [Norm-Trittschallpegel, "Das Geräusch eines Hammerwerks unter einer Decke im Prüfstand, je Band.", Normtrittschallpegel]
  L_prime_n:
    en: [normalized impact sound pressure level in the field, "The noise of a tapping machine in a building in each band, referred to 10 m² of absorption."]
    fr: [niveau de bruit de choc normalisé in situ, "Le bruit d'une machine à chocs dans le bâtiment, par bande, ramené à 10 m² d'absorption."]
    de: [Norm-Trittschallpegel am Bau, "Das Geräusch eines Hammerwerks im Gebäude je Band, bezogen auf 10 m² Absorptionsfläche."]
  L_nT:
    en: [standardized impact sound pressure level, "The noise of a tapping machine in a building in each band, referred to a set reverberation time.",
      standardised impact sound pressure level, L_prime_nT]
    fr: [niveau de bruit de choc standardisé, "Le bruit d'une machine à chocs dans le bâtiment, par bande, ramené à une durée de réverbération fixée."]
    de: [Standard-Trittschallpegel, "Das Geräusch eines Hammerwerks im Gebäude je Band, bezogen auf eine feste Nachhallzeit."]
  Delta_L:
    en: [reduction of impact sound pressure level, "How much a floor covering lessens the noise of a tapping machine, in each band."]
    fr: [réduction du niveau de bruit de choc, "Ce qu'un revêtement de sol retire au bruit d'une machine à chocs, dans chaque bande."]
    de: [Trittschallminderung, "Wie stark ein Bodenbelag das Geräusch eines Hammerwerks senkt, je Band."]

  reverberation:
    en: [raw data from a reverberation room, "The decay times and the climate of the room, empty and with the specimen."]
    fr: [données brutes de salle réverbérante, "Les durées de réverbération et le climat de la salle, vide et avec l'éprouvette."]
    de: [Rohdaten aus dem Hallraum, "Nachhallzeiten und Klima des Raums, leer und mit dem Prüfling."]
  microphones:
    en: [raw data from microphones, "The levels at the positions round a machine, with the surface and the room."]
    fr: [données brutes des microphones, "Les niveaux aux positions autour d'une machine, avec la surface et le local."]
    de: [Rohdaten der Mikrofone, "Die Pegel an den Messpunkten um eine Maschine, mit Messfläche und Raum."]
  work_station:
    en: [raw data from a work station, "The readings where the operator stands, with the background and the room."]
    fr: [données brutes du poste de travail, "Les relevés à la place de l'opérateur, avec le bruit de fond et le local."]
    de: [Rohdaten vom Arbeitsplatz, "Die Messwerte am Platz des Bedieners, mit Fremdgeräusch und Raum."]
  rooms:
    en: [raw data from an insulation test, "The levels on both sides of a wall or a floor, with the background and the decay times."]
    fr: [données brutes d'un essai d'isolation, "Les niveaux des deux côtés d'une paroi, avec le bruit de fond et la réverbération."]
    de: [Rohdaten einer Schalldämmprüfung, "Die Pegel beiderseits einer Wand oder Decke, mit Fremdgeräusch und Nachhallzeiten."]

# What a bid states beside its figures.
bids:
  lot:
    en: [lot, "The part of the tender that a product is offered for.", lot name, lot number, lot no]
    fr: [lot, "La partie du marché pour laquelle un produit est proposé.", numéro de lot]
    de: [Los, "Der Teil der Ausschreibung, für den ein Produkt angeboten wird.", Losnummer, Los-Nr.]
  bidder:
    en: [bidder, "The firm that makes the bid.", tenderer, supplier, vendor, bidder name, company, firm,
      company name, contractor, tendered by]
    fr: [soumissionnaire, "L'entreprise qui fait l'offre.", candidat, fournisseur, entreprise, société,
      nom du soumissionnaire]
    de: [Bieter, "Das Unternehmen, das das Angebot abgibt.", Anbieter, Lieferant, Firma, Unternehmen, Bietername,
      Name des Bieters, Auftragnehmer, Firmenname, Bieter/Firma]
  price:
    en: [price, "What the product costs, on the terms of the tender.", bid price, tender price]
    fr: [prix, "Ce que coûte le produit, aux conditions du marché.", prix de l'offre]
    de: [Preis, "Was das Produkt zu den Bedingungen der Ausschreibung kostet.", Angebotspreis]
  currency:
    en: [currency, "The currency of the price, such as EUR.", ccy, curr.]
    fr: [devise, "La devise du prix, par exemple EUR.", monnaie]
    de: [Währung, "Die Währung des Preises, etwa EUR.", Whg.]
  report:
    en: [test report, "The number and the laboratory of the report that the figures come from.", test report no]
    fr: [rapport d'essai, "Le numéro et le laboratoire du rapport d'où viennent les valeurs."]
    de: [Prüfbericht, "Nummer und Labor des Berichts, aus dem die Werte stammen.", Prüfzeugnis, Prüfbericht-Nr.]

# Entries that are put together from others.
patterns:
  sum:  # Headings lose their signs, so without the word "plus" a rating with its terms in brackets would pass for a sum.
    en: ["{title} plus {term}", "The rating with its adaptation term {term} added, which is judged as one quantity."]
    fr: ["{title} plus {term}", "L'indice augmenté de son terme d'adaptation {term}, jugé comme une seule grandeur."]
    de: ["{title} plus {term}", "Die Bewertung samt Anpassungswert {term}, die als eine Größe beurteilt wird."]
  enlarged:
    en: ["{title}, {low} Hz to {high} Hz", "The term {term}, worked out over the bands from {low} Hz to {high} Hz."]
    fr: ["{title}, de {low} Hz à {high} Hz", "Le terme {term}, calculé sur les bandes de {low} Hz à {high} Hz."]
    de: ["{title}, {low} Hz bis {high} Hz", "Der Wert {term}, berechnet über die Bänder von {low} Hz bis {high} Hz."]

attributes:
  u:  # An uncertainty of unsaid kind is read as u, which gives the wider guard band.
    en: [standard uncertainty, "The doubt about a value, as one standard deviation.",
      uncertainty, measurement uncertainty, combined standard uncertainty]
    fr: [incertitude-type, "Le doute sur une valeur, exprimé par un écart-type.", incertitude, incertitude de mesure]
    de: [Standardunsicherheit, "Der Zweifel an einem Wert, als eine Standardabweichung.",
      Unsicherheit, Messunsicherheit, Standardmessunsicherheit]
  U:
    en: [expanded uncertainty, "The standard uncertainty times the coverage factor.", expanded measurement uncertainty]
    fr: [incertitude élargie, "L'incertitude-type multipliée par le facteur d'élargissement.", incertitude de mesure élargie]
    de: [erweiterte Unsicherheit, "Die Standardunsicherheit mal dem Erweiterungsfaktor.", erweiterte Messunsicherheit]
  k:
    en: [coverage factor, "How many standard uncertainties make up the expanded one."]
    fr: [facteur d'élargissement, "Le nombre d'incertitudes-types que compte l'incertitude élargie."]
    de: [Erweiterungsfaktor, "Wie viele Standardunsicherheiten die erweiterte ausmachen."]
  condition:
    en: [precision condition, "Whether results are compared between laboratories or within one."]
    fr: [condition de fidélité, "Dit si les résultats se comparent entre laboratoires ou dans un seul."]
    de: [Präzisionsbedingung, "Ob Ergebnisse zwischen Laboren oder innerhalb eines Labors verglichen werden."]
  sigma_R:
    en: [reproducibility standard deviation, "How far laboratories differ on this specimen."]
    fr: [écart-type de reproductibilité, "L'écart entre laboratoires sur cette éprouvette."]
    de: [Vergleichsstandardabweichung, "Wie weit Labore bei diesem Prüfling auseinanderliegen.", Vergleichstandardabweichung]
  sigma_r:
    en: [repeatability standard deviation, "How far one laboratory's results on this specimen differ."]
    fr: [écart-type de répétabilité, "L'écart entre les résultats d'un même laboratoire sur cette éprouvette."]
    de: [Wiederholstandardabweichung, "Wie weit die Ergebnisse eines Labors bei diesem Prüfling streuen."]
  objects:
    en: [number of objects, "How many objects were tested together."]
    fr: [nombre d'objets, "Combien d'objets ont été essayés ensemble."]
    de: [Anzahl der Objekte, "Wie viele Objekte zusammen geprüft wurden."]
  method:
    en: [measurement method, "The standard by which a machine's noise was measured.", test method, measurement standard]
    fr: [méthode de mesurage, "La norme selon laquelle le bruit d'une machine a été mesuré.", méthode de mesure, méthode d'essai, norme de mesure]
    de: [Messverfahren, "Die Norm, nach der das Geräusch einer Maschine gemessen wurde.", Messmethode, Messnorm, Prüfverfahren]
  tones:
    en: [prominent tones, "Whether single tones stand out of the noise."]
    fr: [tonalités marquées, "Dit si des sons purs ressortent du bruit."]
    de: [hervortretende Töne, "Ob einzelne Töne aus dem Geräusch hervortreten.", tonhaltig]
  grade:
    en: [accuracy grade, "How exact the method is, from 1, the most, to 3."]
    fr: [classe de précision, "L'exactitude de la méthode, de 1, la plus haute, à 3."]
    de: [Genauigkeitsklasse, "Wie genau das Verfahren ist, von 1, am genauesten, bis 3."]
  room:
    en: [test room, "Whether the floor of the free-field room absorbs or reflects."]
    fr: [salle d'essai, "Dit si le sol de la salle en champ libre absorbe ou réfléchit."]
    de: [Messraum, "Ob der Boden des Freifeldraums schluckt oder reflektiert.", Prüfraum]
  sigma_R0:
    en: [reproducibility standard deviation of the method, "How far laboratories differ on a machine that is perfectly steady."]
    fr: [écart-type de reproductibilité de la méthode, "L'écart entre laboratoires sur une machine parfaitement stable."]
    de: [Vergleichsstandardabweichung des Verfahrens, "Wie weit Labore bei einer völlig gleichmäßigen Maschine auseinanderliegen."]
  sigma_omc:
    en: [standard deviation of operating and mounting conditions, "How much the level changes when the machine is set up and run anew."]
    fr: [écart-type des conditions de fonctionnement et de montage, "La variation du niveau quand la machine est réinstallée et relancée."]
    de: [Standardabweichung der Betriebs- und Aufstellbedingungen, "Wie stark sich der Pegel ändert, wenn die Maschine neu aufgestellt und betrieben wird."]
  repeats:
    en: [repeated measurements, "The levels of one machine, set up and run several times."]
    fr: [mesurages répétés, "Les niveaux d'une même machine, installée et lancée plusieurs fois.", répétitions]
    de: [Wiederholungsmessungen, "Die Pegel einer Maschine, die mehrmals aufgestellt und betrieben wurde.", Wiederholungen]
  background:
    en: [background level, "The level with the machine off, during the repeated measurements.", background noise]
    fr: [bruit de fond, "Le niveau, machine arrêtée, lors des mesurages répétés."]
    de: [Fremdgeräuschpegel, "Der Pegel bei abgeschalteter Maschine während der Wiederholungsmessungen.", Fremdgeräusch]
  round_robin:
    en: [inter-laboratory test, "The spreads found when several laboratories measured one machine."]
    fr: [essai interlaboratoires, "Les dispersions trouvées quand plusieurs laboratoires ont mesuré une même machine."]
    de: [Ringversuch, "Die Streuungen, die mehrere Labore an einer Maschine gefunden haben."]
  budget:
    en: [uncertainty budget, "A laboratory's own list of what makes its result uncertain."]
    fr: [bilan d'incertitude, "La liste, propre au laboratoire, de ce qui rend son résultat incertain."]
    de: [Unsicherheitsbudget, "Die eigene Liste eines Labors darüber, was sein Ergebnis unsicher macht.", Messunsicherheitsbudget]
  units:
    en: [levels of several machines, "One level for each machine of the same model that was measured."]
    fr: [niveaux de plusieurs machines, "Un niveau pour chaque machine mesurée du même modèle."]
    de: [Pegel mehrerer Maschinen, "Ein Pegel für jede gemessene Maschine desselben Modells."]
  sigma_p:
    en: [production standard deviation, "How far the units of one series differ from each other."]
    fr: [écart-type de production, "L'écart entre les unités d'une même série."]
    de: [Produktionsstandardabweichung, "Wie weit die Stücke einer Serie auseinanderliegen."]
  distribution:
    en: [distribution of the series, "How the values of a series spread about their mean."]
    fr: [loi de la série, "La façon dont les valeurs d'une série se répartissent autour de leur moyenne."]
    de: [Verteilung der Serie, "Wie die Werte einer Serie um ihren Mittelwert streuen."]
  formula:
    en: [formula for K, "How K is worked out from the levels of several machines."]
    fr: [formule de K, "La façon de calculer K à partir des niveaux de plusieurs machines."]
    de: [Formel für K, "Wie K aus den Pegeln mehrerer Maschinen berechnet wird."]
  sigma_M:
    en: [reference standard deviation, "The spread that is taken as usual for this kind of machine when a batch is verified."]
    fr: [écart-type de référence, "La dispersion tenue pour usuelle pour ce genre de machine quand un lot est vérifié."]
    de: [Referenzstandardabweichung, "Die Streuung, die beim Nachprüfen eines Loses für diese Maschinenart als üblich gilt."]
  tests:
    en: [verification tests, "An authority's results, in the order in which they were measured."]
    fr: [essais de vérification, "Les résultats d'une autorité, dans l'ordre des mesurages."]
    de: [Nachprüfungen, "Die Ergebnisse einer Behörde, in der Reihenfolge der Messungen."]
  form:
    en: [form of declaration, "Whether the level and its K are declared as one number or as two."]
    fr: [forme de la déclaration, "Dit si le niveau et son K sont déclarés en un nombre ou en deux."]
    de: [Form der Angabe, "Ob der Pegel und sein K als eine Zahl oder als zwei angegeben werden."]
  situation:
    en: [measurement situation, "Which comparison of insulation results the uncertainty has to cover."]
    fr: [situation de mesurage, "La comparaison de résultats d'isolation que l'incertitude doit couvrir."]
    de: [Messsituation, "Welchen Vergleich von Dämmwerten die Unsicherheit abdecken muss."]
  precision:
    en: [source of precision data, "The standard whose tables give the uncertainty of insulation."]
    fr: [source des données de fidélité, "La norme dont les tableaux donnent l'incertitude de l'isolation."]
    de: [Quelle der Präzisionsdaten, "Die Norm, deren Tabellen die Unsicherheit der Dämmung liefern."]
  r:
    en: [repeatability limit, "The difference that two results of one laboratory seldom exceed."]
    fr: [limite de répétabilité, "L'écart que deux résultats d'un même laboratoire dépassent rarement."]
    de: [Wiederholgrenze, "Der Unterschied, den zwei Ergebnisse eines Labors selten überschreiten."]
  R:
    en: [reproducibility limit, "The difference that the results of two laboratories seldom exceed."]
    fr: [limite de reproductibilité, "L'écart que les résultats de deux laboratoires dépassent rarement."]
    de: [Vergleichsgrenze, "Der Unterschied, den die Ergebnisse zweier Labore selten überschreiten."]
  bands:
    en: [A-weighted bands, "The level in each band, with the A-weighting applied already."]
    fr: [bandes pondérées A, "Le niveau dans chaque bande, pondération A déjà appliquée."]
    de: [A-bewertete Bänder, "Der Pegel je Band, bereits mit der A-Bewertung."]
  n:
    en: [number of results, "How many results from each laboratory went into the mean."]
    fr: [nombre de résultats, "Combien de résultats de chaque laboratoire entrent dans la moyenne."]
    de: [Anzahl der Ergebnisse, "Wie viele Ergebnisse je Labor in den Mittelwert eingehen."]
  p:
    en: [number of laboratories, "How many laboratories contributed to the mean."]
    fr: [nombre de laboratoires, "Combien de laboratoires ont contribué à la moyenne."]
    de: [Anzahl der Labore, "Wie viele Labore zum Mittelwert beigetragen haben."]

# By attribute or quantity. "*" stands for each of its choices that has no entry of its own.
choices:
  absorption_class:
    "*":
      en: ["class {choice}", "Absorption class {choice}, on a scale from A, the best, to E."]
      fr: ["classe {choice}", "Classe d'absorption {choice}, sur une échelle de A, la meilleure, à E."]
      de: ["Klasse {choice}", "Absorberklasse {choice}, auf einer Skala von A, der besten, bis E.", "Absorberklasse {choice}"]
    not classified:
      en: [not classified, "Absorbs too little for class E."]
      fr: [non classé, "Absorbe trop peu pour la classe E."]
      de: [nicht klassifiziert, "Schluckt zu wenig für Klasse E.", unklassifiziert]
  DL_alpha_category:
    "*":
      en: ["category {choice}", "Barrier category {choice}, on a scale from A1 to A5, the best."]
      fr: ["catégorie {choice}", "Catégorie d'écran {choice}, sur une échelle de A1 à A5, la meilleure."]
      de: ["Gruppe {choice}", "Wandgruppe {choice}, auf einer Skala von A1 bis A5, der besten.", "Kategorie {choice}"]
  shape:
    "*":
      en: ["{choice}", "Absorbs well above its rating at the low (L), middle (M) or high (H) frequencies named."]
      fr: ["{choice}", "Absorbe bien plus que son indice dans les graves (L), médiums (M) ou aigus (H) indiqués."]
      de: ["{choice}", "Schluckt bei den genannten tiefen (L), mittleren (M) oder hohen (H) Frequenzen klar mehr als bewertet."]
    "":
      en: [none, "No band lies well above the rating."]
      fr: [aucun, "Aucune bande ne dépasse nettement l'indice."]
      de: [keiner, "Kein Band liegt klar über der Bewertung.", kein, ohne]
  method:
    "*":
      en: ["{choice}", "The level was measured by this method."]
      fr: ["{choice}", "Le niveau a été mesuré selon cette méthode."]
      de: ["{choice}", "Der Pegel wurde nach diesem Verfahren gemessen."]
  distribution:
    normal:
      en: [normal, "The values spread evenly to both sides."]
      fr: [normale, "Les valeurs se répartissent également des deux côtés."]
      de: [normal, "Die Werte streuen gleichmäßig nach beiden Seiten."]
    gamma:
      en: [gamma, "The values are never negative, and spread further upwards."]
      fr: [gamma, "Les valeurs ne sont jamais négatives et s'étalent davantage vers le haut."]
      de: [Gamma, "Die Werte sind nie negativ und streuen weiter nach oben."]
  kind:
    laboratory:
      en: [laboratory, "Tested between the rooms of a laboratory, by ISO 10140.", lab]
      fr: [laboratoire, "Essai entre les salles d'un laboratoire, selon l'ISO 10140."]
      de: [Prüfstand, "Zwischen den Räumen eines Labors geprüft, nach ISO 10140.", Labor]
    field:
      en: [field, "Tested in a building, by ISO 16283.", field test, on site]
      fr: [in situ, "Essai dans un bâtiment, selon l'ISO 16283.", terrain]
      de: [am Bau, "In einem Gebäude geprüft, nach ISO 16283.", Bau, Baumessung]
  precision:
    "*":
      en: ["{choice}", "The uncertainty comes from the tables of {choice}."]
      fr: ["{choice}", "L'incertitude vient des tableaux de l'{choice}."]
      de: ["{choice}", "Die Unsicherheit stammt aus den Tabellen der {choice}."]
  grade:
    "*":
      en: ["grade {choice}", "Accuracy grade {choice}, on a scale from 1, the most exact, to 3."]
      fr: ["classe {choice}", "Classe de précision {choice}, sur une échelle de 1, la plus exacte, à 3."]
      de: ["Klasse {choice}", "Genauigkeitsklasse {choice}, auf einer Skala von 1, der genauesten, bis 3."]
  condition:
    reproducibility:
      en: [reproducibility, "The result has to hold in any laboratory."]
      fr: [reproductibilité, "Le résultat doit tenir dans tout laboratoire."]
      de: [Vergleichsbedingungen, "Das Ergebnis muss in jedem Labor Bestand haben.", Reproduzierbarkeit, Vergleichpräzision]
    repeatability:
      en: [repeatability, "The result is compared only with others from the same laboratory."]
      fr: [répétabilité, "Le résultat n'est comparé qu'à d'autres du même laboratoire."]
      de: [Wiederholbedingungen, "Das Ergebnis wird nur mit anderen desselben Labors verglichen.", Wiederholbarkeit, Wiederholpräzision]
  sigma_omc:
    steady:
      en: [steady, "The noise hardly changes from one run to the next."]
      fr: [stable, "Le bruit change à peine d'un essai à l'autre."]
      de: [stabil, "Das Geräusch ändert sich von Lauf zu Lauf kaum.", gleichmäßig]
    variable:
      en: [variable, "The noise depends on the load or the material that is worked."]
      fr: [variable, "Le bruit dépend de la charge ou de la matière travaillée."]
      de: [schwankend, "Das Geräusch hängt von der Last oder vom bearbeiteten Material ab.", variabel]
    extreme:
      en: [extreme, "The noise differs widely from one run to the next."]
      fr: [extrême, "Le bruit diffère fortement d'un essai à l'autre."]
      de: [extrem, "Das Geräusch ist von Lauf zu Lauf sehr verschieden."]
  tones:
    "yes":
      en: ["yes", "Single tones stand out.", with tones]
      fr: [oui, "Des sons purs ressortent."]
      de: [ja, "Einzelne Töne treten hervor."]
    "no":
      en: ["no", "No tone stands out.", without tones]
      fr: [non, "Aucun son pur ne ressort."]
      de: [nein, "Kein Ton tritt hervor."]
  room:
    anechoic:
      en: [anechoic, "Every surface absorbs, the floor too."]
      fr: [anéchoïque, "Toutes les parois absorbent, le sol aussi."]
      de: [Vollfreifeldraum, "Alle Flächen schlucken, auch der Boden.", reflexionsarmer Vollraum]
    hemi-anechoic:
      en: [hemi-anechoic, "The floor reflects, and every other surface absorbs."]
      fr: [semi-anéchoïque, "Le sol réfléchit, et les autres parois absorbent.", hémi-anéchoïque]
      de: [Halbfreifeldraum, "Der Boden reflektiert, alle anderen Flächen schlucken.", reflexionsarmer Halbraum]
  formula:
    batch:
      en: [batch, "K is set so that a batch is likely to pass its verification."]
      fr: [lot, "K est fixé pour qu'un lot passe probablement sa vérification."]
      de: [Los, "K ist so gewählt, dass ein Los die Nachprüfung wahrscheinlich besteht."]
    student:
      en: [Student, "K follows from the t distribution, and grows when few machines were measured."]
      fr: [Student, "K découle de la loi t, et croît quand peu de machines ont été mesurées."]
      de: [Student, "K folgt aus der t-Verteilung und wächst, wenn wenige Maschinen gemessen wurden."]
  form:
    single:
      en: [single-number, "One number that holds the level and its K."]
      fr: [valeur combinée, "Un seul nombre, qui réunit le niveau et son K."]
      de: [Einzahlangabe, "Eine Zahl, die den Pegel und sein K enthält."]
    dual:
      en: [dual-number, "The measured level and its K, side by side."]
      fr: [valeur dissociée, "Le niveau mesuré et son K, côte à côte."]
      de: [Zweizahlangabe, "Der gemessene Pegel und sein K, nebeneinander."]
  situation:
    A:
      en: [situation A, "An element is measured in any laboratory."]
      fr: [situation A, "Un élément est mesuré dans un laboratoire quelconque."]
      de: [Situation A, "Ein Bauteil wird in einem beliebigen Labor gemessen."]
    B:
      en: [situation B, "Different teams measure at the same place."]
      fr: [situation B, "Des équipes différentes mesurent au même endroit."]
      de: [Situation B, "Verschiedene Teams messen am selben Ort."]
    C:
      en: [situation C, "One team measures again at the same place with the same equipment."]
      fr: [situation C, "Une équipe mesure de nouveau au même endroit avec le même matériel."]
      de: [Situation C, "Ein Team misst erneut am selben Ort mit denselben Geräten."]

verdicts:
  pass:
    en: [pass, "The product meets the requirement under the decision rule."]
    fr: [conforme, "Le produit satisfait à l'exigence selon la règle de décision."]
    de: [konform, "Das Produkt hält die Anforderung nach der Entscheidungsregel ein."]
  fail:
    en: [fail, "The product misses the requirement under the decision rule."]
    fr: [non conforme, "Le produit manque à l'exigence selon la règle de décision."]
    de: [nicht konform, "Das Produkt verfehlt die Anforderung nach der Entscheidungsregel."]
  indeterminate:
    en: [indeterminate, "The data allow neither a pass nor a fail."]
    fr: [indéterminé, "Les données ne permettent ni d'accepter ni de refuser."]
    de: [unbestimmt, "Die Daten erlauben weder ein Ja noch ein Nein."]
  not_applicable:
    en: [not applicable, "The requirement does not cover this product, or is not in force."]
    fr: [sans objet, "L'exigence ne vise pas ce produit, ou n'est pas en vigueur."]
    de: [entfällt, "Die Anforderung gilt nicht für dieses Produkt oder ist nicht in Kraft."]

reasons:
  conditional_pass:
    en: [conditional pass, "The value is on the good side of the limit, but within the guard band."]
    fr: [conforme sous réserve, "La valeur est du bon côté de la limite, mais dans la bande de garde."]
    de: [bedingt konform, "Der Wert liegt auf der guten Seite der Grenze, aber im Sicherheitsband."]
  conditional_fail:
    en: [conditional fail, "The value is on the bad side of the limit, but within the guard band."]
    fr: [non conforme sous réserve, "La valeur est du mauvais côté de la limite, mais dans la bande de garde."]
    de: [bedingt nicht konform, "Der Wert liegt auf der schlechten Seite der Grenze, aber im Sicherheitsband."]
  missing_value:
    en: [missing value, "Something that the check needs is empty."]
    fr: [valeur manquante, "Une donnée nécessaire au contrôle est vide."]
    de: [fehlender Wert, "Eine Angabe, die die Prüfung braucht, ist leer."]
  missing_uncertainty:
    en: [missing uncertainty, "The decision rule needs an uncertainty, and nothing gives one."]
    fr: [incertitude manquante, "La règle de décision demande une incertitude, et rien ne la donne."]
    de: [fehlende Unsicherheit, "Die Entscheidungsregel braucht eine Unsicherheit, und nichts liefert sie."]
  invalid_value:
    en: [invalid value, "A cell is unusable, a formula is undefined, or the measurement is outside its method."]
    fr: [valeur non valable, "Une cellule est inutilisable, une formule indéfinie, ou le mesurage sort de sa méthode."]
    de: [ungültiger Wert, "Eine Zelle ist unbrauchbar, eine Formel undefiniert oder die Messung außerhalb ihres Verfahrens."]
  no_limit:
    en: [no limit, "None of the rule's cases covers the product."]
    fr: [aucune limite, "Aucun cas de la règle ne couvre le produit."]
    de: [kein Grenzwert, "Kein Fall der Regel erfasst das Produkt."]
  more_tests_needed:
    en: [more tests needed, "A verification is unfinished, or the result is only a bound."]
    fr: [essais supplémentaires nécessaires, "Une vérification est inachevée, ou le résultat n'est qu'une borne."]
    de: [weitere Prüfungen nötig, "Eine Nachprüfung ist nicht abgeschlossen, oder das Ergebnis ist nur eine Schranke."]
  conflicting_data:
    en: [conflicting data, "The value would pass, but another figure of the same product would not."]
    fr: [données contradictoires, "La valeur serait conforme, mais un autre chiffre du même produit ne le serait pas."]
    de: [widersprüchliche Daten, "Der Wert würde bestehen, eine andere Zahl desselben Produkts aber nicht."]

# The words that tell the variants of a measurement method apart, as in "ISO 3746 with tones".
# The titles of what stands under raw data and under a budget. They name no column by themselves.
parts:
  name: {en: name, fr: nom, de: Name}
  c: {en: sensitivity coefficient, fr: coefficient de sensibilité, de: Sensitivitätskoeffizient}
  half_width: {en: half-width, fr: demi-étendue, de: Halbweite}
  volume: {en: room volume, fr: volume de la salle, de: Raumvolumen}
  readings: {en: readings, fr: relevés, de: Ablesungen}
  resolution: {en: resolution, fr: résolution, de: Auflösung}
  error: {en: error of indication, fr: erreur d'indication, de: Anzeigeabweichung}
  error_U: {en: uncertainty of the error of indication, fr: incertitude de l'erreur d'indication, de: Unsicherheit der Anzeigeabweichung}
  s: {en: standard deviation, fr: écart-type, de: Standardabweichung}
  area: {en: area of the specimen, fr: surface de l'éprouvette, de: Fläche des Prüfobjekts}
  empty: {en: empty room, fr: salle vide, de: leerer Raum}
  specimen: {en: with the specimen, fr: avec l'éprouvette, de: mit Prüfobjekt}
  temperature: {en: air temperature, fr: température de l'air, de: Lufttemperatur}
  humidity: {en: relative humidity, fr: humidité relative, de: relative Luftfeuchte}
  pressure: {en: air pressure, fr: pression atmosphérique, de: Luftdruck}
  T: {en: reverberation time, fr: durée de réverbération, de: Nachhallzeit}
  basis: {en: basis of the uncertainty, fr: base de l'incertitude, de: Grundlage der Unsicherheit}
  L_p: {en: sound pressure levels, fr: niveaux de pression acoustique, de: Schalldruckpegel}
  L_B: {en: background levels, fr: niveaux du bruit de fond, de: Fremdgeräuschpegel}
  L_pA: {en: A-weighted sound pressure levels, fr: niveaux de pression acoustique pondérés A, de: A-bewertete Schalldruckpegel}
  L_BA: {en: A-weighted background levels, fr: niveaux du bruit de fond pondérés A, de: A-bewertete Fremdgeräuschpegel}
  areas: {en: partial areas, fr: surfaces partielles, de: Teilflächen}
  radius: {en: radius, fr: rayon, de: Radius}
  length: {en: length, fr: longueur, de: Länge}
  width: {en: width, fr: largeur, de: Breite}
  height: {en: height, fr: hauteur, de: Höhe}
  distance: {en: measurement distance, fr: distance de mesurage, de: Messabstand}
  surface: {en: area of the measurement surface, fr: aire de la surface de mesure, de: Messflächeninhalt}
  absorption_area: {en: absorption area of the room, fr: aire d'absorption de la salle, de: Absorptionsfläche des Raums}
  room_surface: {en: surface of the room, fr: surface des parois de la salle, de: Raumoberfläche}
  planes: {en: number of reflecting planes, fr: nombre de plans réfléchissants, de: Zahl der reflektierenden Ebenen}
  K2: {en: environmental correction K_2, fr: correction d'environnement K_2, de: Umgebungskorrektur K_2}
  reverberation_time: {en: reverberation time, fr: durée de réverbération, de: Nachhallzeit}
  mean_absorption: {en: mean absorption coefficient, fr: coefficient d'absorption moyen, de: mittlerer Absorptionsgrad}
  altitude: {en: altitude, fr: altitude, de: Höhe über dem Meer}
  L_Wr: {en: sound power of the reference source, fr: puissance de la source de référence, de: Leistung der Vergleichsschallquelle}
  L_pr: {en: levels of the reference source, fr: niveaux de la source de référence, de: Pegel der Vergleichsschallquelle}
  qualified: {en: qualification of the room, fr: qualification de la salle, de: Eignungsprüfung des Raums}
  L_pCpeak: {en: C-weighted peak levels, fr: niveaux de crête pondérés C, de: C-bewertete Spitzenpegel}
  durations: {en: durations, fr: durées, de: Dauern}
  surface_levels: {en: levels round the machine, fr: niveaux autour de la machine, de: Pegel um die Maschine}
  directivity: {en: directivity index, fr: indice de directivité, de: Richtwirkungsmaß}
  K3: {en: local environmental correction K_3, fr: correction locale d'environnement K_3, de: punktbezogene Umgebungskorrektur K_3}
  kind: {en: kind of test, fr: type d'essai, de: Art der Prüfung}
  source_volume: {en: volume of the source room, fr: volume du local d'émission, de: Volumen des Senderaums}
  facade: {en: source outside the façade, fr: source devant la façade, de: Quelle vor der Fassade}
  L_1: {en: levels in the source room, fr: niveaux dans le local d'émission, de: Pegel im Senderaum}
  L_2: {en: levels in the receiving room, fr: niveaux dans le local de réception, de: Pegel im Empfangsraum}
  L_i: {en: levels under the tapping machine, fr: niveaux sous la machine à chocs, de: Pegel unter dem Hammerwerk}
  L_1_corners: {en: corners of the source room, fr: coins du local d'émission, de: Ecken des Senderaums}
  L_2_corners: {en: corners of the receiving room, fr: coins du local de réception, de: Ecken des Empfangsraums}
  L_i_corners: {en: corners under the tapping machine, fr: coins sous la machine à chocs, de: Ecken unter dem Hammerwerk}

variants:
  anechoic: {fr: anéchoïque, de: Vollfreifeldraum}
  hemi-anechoic: {fr: semi-anéchoïque, de: Halbfreifeldraum}
  without tones: {fr: sans tonalités, de: ohne Töne}
  with tones: {fr: avec tonalités, de: mit Tönen}
  grade: {fr: classe, de: Klasse}

# Words that name no quantity, but tell a reader what a heading or a row is.
words:
  # Headings of a column that names the products, the best first.
  name: [product name, Produktname, nom du produit, product, Produkt, produit, name, nom, model, model name,
    model identifier, Modell, Modellname, Modellkennung, Modellbezeichnung, modèle, référence du modèle, Bezeichnung,
    Produktbezeichnung, désignation, material, material name, matériau, trade name, Handelsname, nom commercial, article,
    Artikel, Artikelbezeichnung, item, specimen, sample, Prüfling, Probe, éprouvette, échantillon, machine, Maschine,
    Gerät, appareil, Bauteil, référence, type, Typ, Typenbezeichnung, description, Beschreibung, libellé,
    article no, article number, item no, part no, part number, Artikelnummer, Art.-Nr., Baugröße]
  # Headings of a column that says who makes a product, the best first.
  manufacturer: [manufacturer, manufacturer name, Hersteller, Herstellername, fabricant, nom du fabricant, constructeur,
    maker, producer, supplier or trademark, supplierOrTrademark, supplier, Lieferant, fournisseur, brand, Marke, marque, trademark,
    make, Fabrikat, company, Firma, société, entreprise]
  frequency: [frequency, frequencies, freq, f, Hz, band, frequency band, centre frequency, center frequency, octave,
    octave band, third octave, Frequenz, Frequenzband, Mittenfrequenz, Terz, Terzband, Terzmittenfrequenz, Oktave, Oktavband,
    Oktavmittenfrequenz, fréquence, fréquences, fréquence centrale, bande, bande de fréquence, tiers d'octave]
  # No single letter: A is a weighting, and L and D begin symbols.
  filler: [of, the, by, per, in, for, value, values, octave, octaves, band, bands, third, thirds, one, spectrum, Hz, unit,
    de, du, des, le, la, les, par, en, pour, valeur, valeurs, bande, bandes, tiers, spectre, unité,
    der, die, das, im, je, pro, für, Wert, Werte, Terz, Terzen, Terzband, Oktave, Oktaven, Oktavband, Spektrum, Einheit]
  total: [total, totals, sum, grand total, subtotal, overall, Summe, Gesamt, Gesamtsumme, Zwischensumme, insgesamt,
    Gesamtergebnis, somme, sous-total, total général, totaux, global, Σ]
  mean: [average, avg, mean, median, Mittelwert, Mittel, Durchschnitt, Ø, ⌀, moyenne, moy, médiane, MW, x̄, x bar,
    lab mean, grand mean, overall mean, Labormittelwert, Gesamtmittelwert]
  least: [min, minimum, lowest, Minimalwert, Kleinstwert, mini]
  greatest: [max, maximum, highest, Maximalwert, Höchstwert, maxi]
  spread: [SD, std, std dev, stdev, stddev, standard deviation, s, σ, variance, Standardabweichung, Stabw, Stdabw, Varianz,
    écart-type, range, Spannweite, étendue, CV, RSD, VK, z-score, z]
  # Labels of a statistic that are names of sizes and series too.
  also_a_name: [Mittel, moyenne, range, global, overall]
  count: [n, count, Anzahl, nombre, effectif]
  note: [note, notes, NB, remark, remarks, comment, comments, source, sources, legend, signature, signed, date, Quelle,
    Quellen, Anmerkung, Anmerkungen, Bemerkung, Bemerkungen, Hinweis, Hinweise, Legende, Unterschrift, Datum, Stand,
    remarque, remarques, nota, commentaire, VAT, TVA, MwSt, USt, prices, Preise, prix, page, Seite]
  # Words or stems.
  level: [noise, sound, SPL, SWL, acoustic, loudness, decibel, dB, dBA, Lw, LWA, LpA, LAeq, Schall, Geräusch, Lärm, Pegel,
    Lautstärke, akustisch, Dezibel, bruit, sonore, acoustique]
  pressure: [sound pressure, pressure level, SPL, Lp, LpA, Leq, LAeq, LZeq, LCeq, microphone, mic, source room,
    receiving room, background, Schalldruck, Schalldruckpegel, Mikrofon, Mikrophon, Senderaum, Empfangsraum, Fremdgeräusch,
    Hintergrundgeräusch, Grundgeräusch, pression acoustique, pression sonore, niveau de pression, salle d'émission,
    local d'émission, salle de réception, local de réception, bruit de fond, L1, L2]
  other_spectrum: [scattering, scatter, diffusion, diffusion coefficient, reflection, reverberation time, RT60, RT, T20, T30,
    T60, EDT, insertion loss, attenuation, impedance, reference curve, uncertainty, standard deviation, limit, Streugrad,
    Diffusionsgrad, Reflexionsgrad, Nachhallzeit, Einfügungsdämpfung, Einfügungsdämm-Maß, Dämpfung, Impedanz, Bezugskurve,
    Unsicherheit, Messunsicherheit, Standardabweichung, Grenzwert, temps de réverbération, durée de réverbération,
    perte d'insertion, courbe de référence, incertitude, écart-type, limite, TR, vibration, Schwingung, Körperschall,
    Dnew, "Dn,e,w", "Dn,e", "Dn,f,w"]
  uncertainty: [uncertain, unc, uncert, Uexp, standard deviation, std dev, reproducibility, confidence interval, Unsicherheit,
    Standardabweichung, Vertrauensbereich, incertitude, incert, écart-type, écarts-types]
  may_be_an_uncertainty: [u, uc, K, MU, CI, SD, σ, σR, sR, tolerance, accuracy, precision, error, Toleranz, Genauigkeit,
    Messgenauigkeit, Messfehler, tolérance, précision, erreur]
  expanded: [expanded, exp, Uexp, confidence, erweitert, erw, Vertrauensbereich, élargie]
  # Of a product, and not of its sound. "Weight" is left out for "weighted", and "mass" for "Schalldämm-Maß".
  other_property: [flow, airflow, thickness, width, height, length, dimensions, density, temperature, thermal, voltage,
    humidity, costs, Feuchte, humidité, vibration, efficiency, price, delivery, Volumenstrom, Dicke, Breite, Höhe, Länge, Dichte,
    Temperatur, Spannung, Schwingung, Preis, débit, épaisseur, largeur, hauteur, longueur, poids, thermique, prix]
  quiet_mode: [night, silent, quiet, whisper, Nacht, Nachtbetrieb, Nachtmodus, Flüster, Silentmodus, leise, nuit, nocturne,
    silence, silencieux]
  mode: [mode, Modus, Betrieb, night, Nacht, nuit]
  # What a sheet, a table or a column of an insulation test holds. The longest word that is found counts.
  source_room: [L1, Tx, source room, sending room, Senderaum, Sendepegel, local d'émission, salle d'émission]
  receiving_room: [L2, Rx, receiving room, receiver room, receive room, Empfangsraum, Empfangspegel, local de réception,
    salle de réception]
  sending: [source, Sender, émission]
  receiving: [receiving, receiver, receive, Empfang, réception]
  tapping: [Li, impact, tapping, tapper, Trittschall, Hammerwerk, choc, chocs]
  background_level: [LB, L2B, B2, background, BG, Fremdgeräusch, Grundgeräusch, Hintergrund, Störpegel, bruit de fond]
  decay_time: [T, T2, RT, TR, T20, T30, T60, RT60, reverberation, reverb, decay, decays, Nachhall, réverbération]
  corner: [corner, corners, Ecke, Ecken, coin, coins]
  position: [position, positions, pos, mic, microphone, M, P, MP, point, reading, run, sweep, "no", Nr, Mikrofon, Messpunkt, Messung,
    micro, dB, mesure, level, levels, Pegel, niveau, niveaux, time, durée, temps, Zeit, room, Raum, local, noise, sound, L, Lp]
  loudspeaker: [S, LS, SP, source, speaker, loudspeaker, Lautsprecher, Quelle, haut-parleur, HP, TM, tapping position,
    source position, loudspeaker position, speaker position]
  room_column: [room, Raum, local, salle, quantity, measurement, Messung, mesure, type]
  volume: [volume, V, V2, Volumen, Raumvolumen, Rauminhalt]
  common_area: [area, S, common area, partition area, area of the partition, separating area, separating wall area,
    separating floor area, area of the separating element, wall area, specimen area, test area, Fläche, Trennfläche,
    Prüffläche, surface, aire, surface de la paroi, surface commune]
  corrected: [corrected, adjusted, korrigiert, corrigé]
  kind_of_test: [kind, kind of test, standard, method, test method, test standard, Norm, Verfahren, Art der Prüfung, norme,
    méthode, type d'essai]
  duty: [heating, cooling, Heizen, Kühlen, Heizbetrieb, Kühlbetrieb, chauffage, refroidissement, chaud, froid]
  absorption_area: [absorption area, sound absorption area, sabins, sabin, Absorptionsfläche, Schallabsorptionsfläche,
    aire d'absorption, aire d'absorption acoustique équivalente]
  level_difference: [level difference, Pegeldifferenz, isolement]
  impact: [impact sound, impact noise, Trittschall, bruit de choc, bruits de choc, bruit d'impact]
  absorption: [absorption, absorption coefficient, absorption coefficients, sound absorption, sound absorption coefficient,
    alpha, α, Absorptionsgrad, Absorptionsgrade, Absorptionskoeffizient, Schallabsorption, Schallabsorptionsgrad,
    coefficient d'absorption, coefficient d'absorption acoustique, absorption acoustique, facteur d'absorption]
  sound_power: [sound power, sound power level, acoustic power, SWL, PWL, Schallleistung, Schalleistung, Schallleistungspegel,
    Schalleistungspegel, puissance acoustique, puissance sonore, niveau de puissance acoustique]
  spectrum: [octave, octaves, band, bands, spectrum, Oktav, Terz, Terzen, Terzband, Spektrum, bande, bandes, spectre]
  measured: [measured, measurement, tested, gemessen, Messwert, Messung, mesuré, mesurée, mesure]
  # Of a figure that is asked for, and not measured.
  limit: [limit, limits, limit value, required, requirement, requirements, permitted, permissible, allowed, target, Grenzwert,
    Grenzwerte, zulässig, Soll, Sollwert, Sollwerte, Anforderung, gefordert, limite, limites, exigé, exigée, exigés, exigées,
    exigence, admissible, autorisé]
  a_weighted: [A-weighted, A-weighting, dBA, dB(A), LWA, A-bewertet, A-bewerteter, A-Bewertung, pondéré A, pondération A,
    weighting A, Bewertung A, Frequenzbewertung A, A-Schallleistung, A-Schallleistungspegel, A-Schalleistungspegel,
    spectrum (A), power (A), level (A), Spektrum (A), Pegel (A), spectre (A)]
  unweighted: [unweighted, linear, lin, Z-weighted, dBZ, dB(Z), dB(lin), unbewertet, unbewerteter, Z-bewertet, non pondéré,
    linéaire, pondéré Z]
  indoor: [indoor, indoors, inside, internal, interior, int, IDU, innen, Innengerät, Inneneinheit, Innenraum, Innenräumen,
    intérieur, intérieure]
  outdoor: [outdoor, outdoors, outside, external, exterior, ext, ODU, außen, Außengerät, Außeneinheit, im Freien, extérieur,
    extérieure]
  weighting_column: [weighting, frequency weighting, Bewertung, Frequenzbewertung, pondération]
  negation: ["no", not, without, nicht, kein, keine, keiner, ohne, pas, sans, non, aucun, aucune]
  unit_column: [unit, units, Einheit, Maßeinheit, unité]
  quantity_column: [quantity, parameter, measurand, Größe, Messgröße, Kenngröße, grandeur, paramètre, mesurande]
  price: [price, cost, costs, amount, prix, coût, montant, Preis, Kosten, Betrag, EP, GP]
  per_unit: [unit, per, each, unitaire, par, au m², le m², l'unité, la pièce, pro, je, Einzelpreis, Einheitspreis,
    Stückpreis, for one, for a single, apiece]
  not_per_unit: [per lot, as per, per our, per your, par lot, par virement, pro Los, je Los]
  prices_in_a_note: [rates, tarifs]
  sales_unit_column: [UoM, unit of measure, ME, Mengeneinheit, Einh., U, unité de vente, basis, base, per, PE]
  changes_a_price: [installation, fitting, shipping, freight, transport, surcharge, discount, rebate, Montage, Einbau, Fracht,
    Versand, Zuschlag, Rabatt, Nachlass, Skonto, pose, port, supplément, remise, rabais]
  piece: [pc, pcs, piece, pieces, EA, item, nr, set, St, Stk, Stck, Stück, U, pce, pièce, unité]
  withdrawn: [withdrawn, cancelled, canceled, superseded, zurückgezogen, storniert, retirée, annulée, offre annulée]
  unit_of_sale: [m, m², sqm, sq m, ft², sq ft, qm, lfm, ml]
  ordered: [qty, quantity, pcs, pieces, quantité, qté, Menge, Anzahl, Stück, Stückzahl, Stk, number of, no of, units, count,
    area, nombre, nb, surface, Fläche]
  sum_of_money: [total, sum, value, extended, somme, valeur, Summe, Gesamt, Wert, Auftragswert]
  tax: [VAT, tax, taxes, TVA, MwSt, USt, Mehrwertsteuer, Umsatzsteuer]
  tax_excluded: [ex, excl, exclude, excludes, excluding, exclusive, plus, without, not, hors, sans, zzgl, zuzüglich, ohne, exkl,
    excluded, added, extra, subject to, en sus, non, keine, nicht, exklusive, hinzu]
  tax_included: [inc, incl, include, includes, including, inclusive, included, comprise, incluse, inkl, inklusive, einschl,
    inclus, compris, enthalten, enthält, of which, dont, davon]
  currency: [currency, devise, monnaie, Währung]
  net: [net, HT, netto]
  gross: [gross, TTC, brutto]
  may_be_the_maker: [supplier, vendor, company, company name, firm, fournisseur, société, Lieferant, Firma, Firmenname,
    Unternehmen]
  ditto: [ditto, do., same, idem, dito, dto., s. o.]
  "yes": ["yes", "y", "true", ja, wahr, oui, vrai]
  "no": ["no", "n", "false", nein, falsch, non, faux]

  # The words of a plain requirement. Here a variant without its accents must be listed.
  at_least: [at least, not less than, not be less than, not be below, not be lower than, ab,
    no less than, not below, not lower than, no lower than, minimum, a minimum of, min, min.,
    greater than or equal to, equal to or greater than, au moins, d'au moins, au minimum, pas moins de, supérieur ou égal à,
    supérieure ou égale à, au moins égal à, au moins égale à, mindestens, mind., wenigstens, nicht weniger als, nicht unter,
    nicht kleiner als, größer oder gleich, größer gleich]
  at_most: [at most, not more than, not be more than, not be above, not be higher than, up to, bis, bis zu, jusqu'à,
    no more than, not above, not higher than, no higher than, not greater than, not exceed,
    not exceeding, not to exceed, maximum, a maximum of, max, max., less than or equal to, equal to or less than, au plus,
    d'au plus, au maximum, pas plus de, inférieur ou égal à, inférieure ou égale à, au plus égal à, au plus égale à,
    ne doit pas dépasser, ne dépassant pas, höchstens, hoechstens, maximal, nicht mehr als, nicht über, nicht größer als,
    kleiner oder gleich, kleiner gleich]
  more_than: [more than, greater than, higher than, above, plus de, supérieur à, supérieure à, mehr als, größer als, über]
  less_than: [less than, lower than, below, under, moins de, inférieur à, inférieure à, weniger als, kleiner als, unter]
  or_more: [or more, or higher, or above, or greater, minimum, min, min., ou plus, ou supérieur, ou supérieure, au moins,
    au minimum, oder mehr, oder höher, oder größer, mindestens, nicht unterschreiten]
  or_less: [or less, or lower, or below, maximum, max, max., ou moins, ou inférieur, ou inférieure, au plus, au maximum,
    oder weniger, oder niedriger, oder kleiner, höchstens, maximal, nicht überschreiten]
  or_better: [or better, ou mieux, ou meilleur, ou meilleure, oder besser]
  between: [between, entre, compris entre, comprise entre, zwischen]
  up_to: [to, à, a, bis]
  at_band: [at, in, à, bei]
  over_bands: [from, in every band, in each band, in all bands, in every octave band, de, dans chaque bande, von,
    in jedem Band, in allen Bändern]
  linking: [must, shall, be, is, of, value, doit, être, est, de, muss, darf, ist, von, sein, betragen, beträgt, liegen]
  article: [the, a, an, le, la, un, une, der, die, das, ein, eine]
  and: [and, et, und]
  or: [or, ou, oder]
  lot: [lot, Los]
  lots: [lots, Lose]
  all_lots: [all, all lots, for all lots, every lot, each lot, both, both lots, les deux, beide, all products, general, tous, tous les lots,
    pour tous les lots, chaque lot, général, alle, alle Lose, für alle Lose, beide Lose, jedes Los, allgemein]
  # A lot's name with one of these may be meant for other lots, or for none.
  no_lot: [all, both, every, each, except, excluding, cont, continued, note, notes, remark, tous, toutes,
    chaque, sauf, hors, remarque, alle, beide, jede, jedes, außer, Fortsetzung, Hinweis, Anmerkung]
  according_to: [according to, in accordance with, to, per, as per, by, measured to, rated to, selon, suivant, d'après,
    conformément à, nach, gemäß, gem., entsprechend]
  tender_title: [title, tender, titre, marché, appel d'offres, Titel, Ausschreibung]
  tender_currency: [currency, devise, monnaie, Währung]
