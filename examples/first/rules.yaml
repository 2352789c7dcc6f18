requirements:
  - id: absorption
    require: α_w ≥ 0.8
