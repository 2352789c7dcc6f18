format: 1
title: Verification of a declared sound power level on a batch (ISO 4871)
source: ISO 4871:1996, 6.3, with the single sampling of ISO 7574-4
version: 1996 edition, known second-hand
notes: >
  Give the sample's levels as L_WAd.tests, usually three. sigma_M comes from the machine family's noise test code;
  there is no default. The constant k of the sampling plan is unverified, and every result says so.

inputs:
  sigma_M:
    title: reference standard deviation
    unit: dB
    above: 0
    max: 10
    aliases: [reference standard deviation, Referenzstandardabweichung, écart-type de référence]

requirements:
  - id: verification
    title: The sample's mean lies far enough below the declared level
    source: ISO 4871, 6.3
    verify: {procedure: batch, quantity: L_WAd, sigma_M: sigma_M}

examples:
  - {given: {sigma_M: 2.5, L_WAd: {value: 90, tests: [88.0, 88.5, 89.0]}}, expect: {verification: {verdict: pass, value: 88.5}}}
  - {given: {sigma_M: 2.5, L_WAd: {value: 90, tests: [88.2, 88.6, 89.0]}}, expect: {verification: {verdict: fail, value: 88.6}}}
  - {given: {L_WAd: {value: 90, tests: [80, 80, 80]}}, expect: {verification: {reason: missing_value}}}
  - {given: {sigma_M: 2.5, L_WAd: 90}, expect: {verification: not_applicable}}
