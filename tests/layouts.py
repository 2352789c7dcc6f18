"""Data sheets and manuals of our own making, with what must be found in each. All products are fictional.

A table is written with a line for each row and bars between its cells. `<` stands for a cell that is merged with the
one to its left, and `^` for one that is merged with the one above. Other lines are paragraphs.

What must be found is written "product, quantity, value", and then perhaps a bound, a distance as "@1", and a word of
the qualifier as "#night". A dash stands for no product or no quantity.
"""

import re
from html import escape

LAYOUTS = {
    "models across": (
        """
        Technical data
        Model | | DM-200 | DM-300 | DM-400
        Rated power | W | 900 | 1.400 | 1800
        Weight | kg | 61 | 72 | 85
        Sound pressure level L_pA | dB(A) | 78,5 | 81 | 84
        Uncertainty K_pA | dB | 3 | 3 | 2,5
        Sound power level L_WA | dB(A) | 89,5 | 92 | –
        Vibration a_h | m/s² | 2,5 | 3,1 | 4
        Uncertainty K | m/s² | 1,5 | 1,5 | 1,5
        """,
        """DM-200, L_pA, 78.5; DM-300, L_pA, 81; DM-400, L_pA, 84; DM-200, K_pA, 3; DM-300, K_pA, 3; DM-400, K_pA, 2.5;
        DM-200, L_WA, 89.5; DM-300, L_WA, 92""",
    ),
    "models down": (
        """
        Type | Flow m³/h | L_WA dB(A) | K dB | L_pA at 3 m dB(A) | Weight kg
        FX 125 | 350 | 58 | 2 | 40 | 24
        FX 160 | 520 | 63 | 3 | 45 | 35
        """,
        """FX 125, L_WA, 58; FX 160, L_WA, 63; FX 125, K_WA, 2; FX 160, K_WA, 3; FX 125, L_pA, 40, @3;
        FX 160, L_pA, 45, @3""",
    ),
    "two rows of headings": (
        """
        Modell | Schallleistungspegel dB(A) | < | Gewicht
        ^ | innen | außen | kg
        WP-6 | 41 | 58 | 95
        WP-9 | 43 | 61 | 110
        """,
        "WP-6, L_WA, 41, #innen; WP-6, L_WA, 58, #außen; WP-9, L_WA, 43, #innen; WP-9, L_WA, 61, #außen",
    ),
    "speeds in a cell": (
        """
        Modèle | KX-25 | KX-35
        Pression acoustique (min/moy/max) | 21/29/38 dB(A) | 22/31/41 dB(A)
        """,
        """KX-25, L_pA, 21, #min; KX-25, L_pA, 29, #moy; KX-25, L_pA, 38, #max; KX-35, L_pA, 22, #min;
        KX-35, L_pA, 31, #moy; KX-35, L_pA, 41, #max""",
    ),
    "pairs in a cell": (
        """
        Model | GM-41 | GM-46
        Cutting width | 41 cm | 46 cm
        Sound power level, measured / guaranteed | 93.2 / 95 dB(A) | 94.6 / 96 dB(A)
        L_pA / K_pA | 81 / 3 dB(A) | 83 / 2 dB(A)
        """,
        """GM-41, L_WA, 93.2; GM-41, L_WAd, 95; GM-46, L_WA, 94.6; GM-46, L_WAd, 96; GM-41, L_pA, 81; GM-41, K_pA, 3;
        GM-46, L_pA, 83; GM-46, K_pA, 2""",
    ),
    "a merged label": (
        """
        Model | < | HP-08 | HP-12
        Sound power level | Normal mode | 58 dB(A) | 61 dB(A)
        ^ | Night mode | 52 dB(A) | 54 dB(A)
        Refrigerant | Type | R290 | R290
        """,
        "HP-08, L_WA, 58, #Normal; HP-12, L_WA, 61, #Normal; HP-08, L_WA, 52, #Night; HP-12, L_WA, 54, #Night",
    ),
    "footnotes": (
        """
        Model | | HP-8 | HP-12
        Sound power level (1) | dB(A) | 54 | 56
        Sound pressure level ²⁾ | dB(A) | 32 | 34
        (1) Night mode, with the compressor held at half its output
        ²⁾ At 5 m from the unit
        """,
        "HP-8, L_WA, 54, #Night; HP-12, L_WA, 56, #Night; HP-8, L_pA, 32, @5; HP-12, L_pA, 34, @5",
    ),
    "a spectrum with its total": (
        """
        Model: KV 160
        Sound power level | 63 | 125 | 250 | 500 | Tot
        L_WA inlet dB(A) | 45 | 58 | 63 | 66 | 68
        """,
        """KV 160, L_WA.63, 45; KV 160, L_WA.125, 58; KV 160, L_WA.250, 63; KV 160, L_WA.500, 66;
        KV 160, L_WA, 68, #inlet""",
    ),
    "ratings with their terms": (
        """
        Type | R_w | R_w+C | R_w+C_tr
        Demopane 36 | 36 | 35 | 31
        """,
        "Demopane 36, R_w, 36; Demopane 36, R_w+C, 35; Demopane 36, R_w+C_tr, 31",
    ),
    "the kind of product over its models": (
        """
        Angle grinder | | AGX 9-115 | AGX 11-125
        Article number | | 3 601 G96 0 | 3 601 G9D 0
        Sound power level | dB(A) | 99 | 100
        """,
        "AGX 9-115, L_WA, 99; AGX 11-125, L_WA, 100",
    ),
    "a fan's sides": (
        """
        Sound power spectrum dB(A)
        DF-250 | 125 | 250 | 500 | 1000
        Inlet | 47 | 46 | 53 | 52
        """,
        "DF-250, L_WA.125, 47, #Inlet; DF-250, L_WA.250, 46; DF-250, L_WA.500, 53; DF-250, L_WA.1000, 52",
    ),
    "mountings as numbers": (
        """
        Thickness mm | Plenum mm | α_w
        20 | 50 | 0.75
        20 | 200 | 0.95
        """,
        "-, alpha_w, 0.75, #mm 50; -, alpha_w, 0.95, #mm 200",
    ),
    "modes across": (
        """
        Model: Mocksaw 300
        | Idling | Cutting
        Measured sound power level L_WA (re 1 pW), in dB | 83 | 101
        Uncertainty K_WA, in dB | 3 | 4
        Emission sound pressure level L_pA (re 20 µPa), in dB | 69 | 88
        """,
        """Mocksaw 300, L_WA, 83, #Idling; Mocksaw 300, L_WA, 101, #Cutting; Mocksaw 300, K_WA, 3, #Idling;
        Mocksaw 300, K_WA, 4, #Cutting; Mocksaw 300, L_pA, 69, #Idling; Mocksaw 300, L_pA, 88, #Cutting""",
    ),
    "a limit beside the value": (
        """
        Parameter | Measured | Limit
        Sound power level | 62 dB(A) | 65 dB(A)
        """,
        "-, L_WA, 62",
    ),
    "columns without names": (
        """
        Model: Demofan range
        Voltage | 230 V | 400 V
        Noise level | 51 dB(A) | 55 dB(A)
        """,
        "-, -, 51; -, -, 55",
    ),
    "ceiling tiles": (
        """
        Product | Thickness mm | α_w | Absorption class | NRC | D_n,f,w dB | Reaction to fire
        Demotile A | 20 | 0,95 | A | 0,90 | 28 | Class A
        Demotile dB | 35 | 0,65 (H) | C | 0,70 | 41 | Class B
        """,
        """Demotile A, alpha_w, 0.95; Demotile A, absorption_class, A; Demotile A, NRC, 0.9; Demotile dB, alpha_w, 0.65;
        Demotile dB, absorption_class, C; Demotile dB, NRC, 0.7""",
    ),
    "a spectrum across": (
        """
        Practical sound absorption coefficient α_p
        Mounting | 250 | 500 | 1000 | 2000 | α_w
        200 mm plenum | 0.85 | 0.90 | 0.95 | 1.00 | 0.95
        """,
        """-, alpha_p.250, 0.85; -, alpha_p.500, 0.9; -, alpha_p.1000, 0.95; -, alpha_p.2000, 1;
        -, alpha_w, 0.95, #plenum""",
    ),
    "a spectrum down": (
        """
        Frequency Hz | R dB
        100 | 31,2
        125 | 33,0
        160 | 35,4
        200 | 38,1
        R_w (C; C_tr) = 44 (−1; −5) dB
        """,
        "-, R.100, 31.2; -, R.125, 33; -, R.160, 35.4; -, R.200, 38.1; -, R_w, 44; -, R_w+C, 43; -, R_w+C_tr, 39",
    ),
    "two tables": (
        """
        Model | AX-1000
        Sound power level | 70 dB(A)
        The larger machine is described in the table below this sentence.
        Model | AX-2000
        Sound power level | 76 dB(A)
        """,
        "AX-1000, L_WA, 70; AX-2000, L_WA, 76",
    ),
    "a power tool's paragraph": (
        """
        Typically the A-weighted noise levels of the product are: Sound pressure level 87 dB(A); \
sound power level 98 dB(A). Uncertainty K = 3 dB. Wear hearing protection!
        Vibration total value a_h = 4.5 m/s², uncertainty K = 1.5 m/s².
        The noise level when working can exceed 80 dB(A). Wear ear protection above 85 dB(A).
        """,
        "-, L_pA, 87; -, L_WA, 98; -, K_pA, 3; -, K_WA, 3",
    ),
    "a K for each level": (
        """
        Schalldruckpegel L_pA = 76,3 dB(A), K = 2,5 dB
        Schallleistungspegel L_WA = 87,3 dB(A)
        Der Grenzwert nach 2000/14/EG beträgt L_WA = 96 dB(A).
        """,
        "-, L_pA, 76.3; -, K_pA, 2.5; -, L_WA, 87.3",
    ),
    "bounds": (
        """
        The emission sound pressure level at the work station does not exceed 70 dB(A).
        Sound absorption: α_w up to 0.95
        Sound reduction R_w from 32 to 42 dB
        Noise level < 45 dB(A)
        NRC ≥ 0.80
        """,
        """-, L_pA, 70, at_most; -, alpha_w, 0.95, at_most; -, R_w, 32, range; -, -, 45, at_most;
        -, NRC, 0.8, at_least""",
    ),
    "declared levels": (
        """
        Sound power level L_WA including uncertainty K: 99 dB(A)
        Declared A-weighted sound power level L_WAd: 6.4 B
        Peak sound pressure level L_pC,peak = 131 dB(C)
        """,
        "-, L_WAd, 99; -, L_WAd, 64; -, L_pCpeak, 131",
    ),
    "look-alikes": (
        """
        Reaction to fire: Class A to ASTM E84
        D_nT,A = 53 dB and D_n,e,w = 40 dB
        Sound power level according to EN ISO 3744, re 1 pW
        Background noise level: 18 dB(A)
        The new fan has a sound power level 12 dB lower than before.
        Transmit power 20 dBm
        Sound absorption to ISO 354 and ISO 11654
        """,
        "",
    ),
    "Spanish, Italian and Dutch": (
        """
        Nivel de potencia acústica garantizado: 96 dB(A)
        Livello di pressione sonora a 10 m: 33 dB(A)
        Geluidsvermogensniveau 55 dB(A), onzekerheid 2 dB
        """,
        "-, L_WAd, 96; -, L_pA, 33, @10; -, L_WA, 55; -, K_WA, 2",
    ),
    "modes under a heading": (
        """
        Sound power level (EN ISO 3746):
        No load | 92 dB(A)
        Under load | 101 dB(A)
        """,
        "-, L_WA, 92, #No load; -, L_WA, 101, #Under load",
    ),
    "a footnote's mark": (
        """
        Model | QT-500
        Sound power level¹ | 58² dB(A)
        """,
        "QT-500, L_WA, 58",
    ),
}


def _inline(text):
    text = re.sub(r"_([A-Za-z]+(?:,[A-Za-z]+)*)", r"<sub>\1</sub>", escape(text))
    return re.sub(r"(?<!s)([¹²])", lambda mark: f"<sup>{'¹²'.index(mark[1]) + 1}</sup>", text)


def _table(rows):
    html = ""
    for down, row in enumerate(rows):
        html += "<tr>"
        for across, cell in enumerate(row):
            if cell not in ("<", "^"):
                columns = 1 + len(
                    re.match("<*", "".join(each if each == "<" else "." for each in row[across + 1 :]))[0]
                )
                lines = 1 + len(
                    re.match(r"\^*", "".join("^" if each[across] == "^" else "." for each in rows[down + 1 :]))[0]
                )
                html += f'<td colspan="{columns}" rowspan="{lines}">{_inline(cell)}</td>'
        html += "</tr>"
    return f"<table>{html}</table>"


def as_html(layout, style=""):
    blocks = []
    for line in layout.strip().splitlines():
        if "|" not in line:
            blocks.append(line.strip())
        elif blocks and isinstance(blocks[-1], list):
            blocks[-1].append([cell.strip() for cell in line.split("|")])
        else:
            blocks.append([[cell.strip() for cell in line.split("|")]])
    body = "".join(_table(block) if isinstance(block, list) else f"<p>{_inline(block)}</p>" for block in blocks)
    base = 'body { font: 9pt "Source Sans 3" } table { width: 100%; border-collapse: collapse } td { padding: 2pt 7pt }'
    return f'<html lang="en"><head><meta charset="utf-8"><style>{base} {style}</style></head><body>{body}</body></html>'


def as_text(layout):
    """Columns are lined up with spaces."""
    rows = [
        [cell.strip().strip("<^") if len(cell.strip()) == 1 else cell.strip() for cell in line.split("|")]
        for line in layout.strip().splitlines()
    ]
    width = max((len(cell) for row in rows if len(row) > 1 for cell in row), default=0) + 3
    return "\n".join(
        "".join(cell.ljust(width) for cell in row).rstrip() + ("\n" if len(row) == 1 else "") for row in rows
    ).replace("_", "")
