title: Partitions for Example Clinic
requirements:
  - {id: airborne, require: R_w >= 53}
