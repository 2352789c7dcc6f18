# A starting point for a tender. Copy it (compliance rules show tender-absorbers --source) and set your own limits.
format: 1
title: Tender starter for sound absorbers
version: a starter, which follows no law

# Name the decision rule in the tender itself, so that bidders know it (ISO/IEC 17025, 7.1.3).
# With guard_band, a bid passes only if it clears the limit by its uncertainty: α_w ≥ 0.8 then takes 0.90.
# With simple, the stated figure decides, and a bid exactly on the limit has an even chance of falling short.
decision: {rule: guard_band, confidence: 95}

requirements:
  - id: rating
    title: Weighted sound absorption coefficient (ISO 11654)
    require: α_w ≥ 0.8  # or: absorption_class >= "B"
  - id: low-frequencies
    title: Absorption at 250 Hz, which α_w can hide
    require: alpha_p[250] >= 0.45  # every octave would be: alpha_p[250:4000] >= 0.45

examples:
  - given: {alpha_p: {250: 0.70, 500: 0.90, 1000: 0.95, 2000: 1.00, 4000: 0.95}}
    expect: {rating: pass, low-frequencies: pass}
  - {given: {alpha_w: 0.85}, expect: {rating: {reason: conditional_pass}, low-frequencies: {reason: missing_value}}}
  - {given: {alpha_w: 0.70}, expect: {rating: fail}}
