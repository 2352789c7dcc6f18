format: 1
title: Verification of a declared sound power level on one machine (ISO 4871)
source: ISO 4871:1996, 6.2
version: 1996 edition, known second-hand
notes: >
  Give the declaration as L_WAd, or as L_WA and K_WA with L_WAd.form single or dual, and the authority's result as
  L_WAd.tests. The test must use the same test code and operating conditions as the declaration.

requirements:
  - id: verification
    title: The measured level does not exceed the declared one
    source: ISO 4871, 6.2
    verify: {procedure: single, quantity: L_WAd}

examples:
  - {given: {L_WAd: {value: 90, tests: [90]}}, expect: {verification: pass}}
  - {given: {L_WAd: {value: 90, tests: [90.1]}}, expect: {verification: fail}}
  - {given: {L_WAd: 90}, expect: {verification: not_applicable}}
  - {given: {L_WAd: {tests: [80]}}, expect: {verification: {reason: missing_value}}}
  - {given: {L_WA: 88.4, K_WA: 2.4, L_WAd: {form: single, tests: [90.5]}}, expect: {verification: {verdict: pass, upper: 91}}}
  - {given: {L_WA: 88.4, K_WA: 2.4, L_WAd: {form: dual, tests: [90.5]}}, expect: {verification: {verdict: fail, upper: 90}}}
  - {given: {L_WA: 88.5, K_WA: 2.5, L_WAd: {form: single, tests: [92]}}, expect: {verification: {verdict: fail, upper: 91}}}
  - {given: {L_WA: 88.5, K_WA: 2.5, L_WAd: {form: dual, tests: [92]}}, expect: {verification: {verdict: pass, upper: 92}}}
