format: 1
title: "Noise of outdoor equipment (Directive 2000/14/EC)"
source: Directive 2000/14/EC, Articles 12 and 13
version: as amended by Directive 2005/88/EC. Delegated Regulation (EU) 2024/1208 changes the measurement, not the limits.
notes: >
  The guaranteed level holds its uncertainty already, so it is compared with the limit as it stands. Stage II is only
  indicative for some subtypes; this pack applies the stage that binds. Name the subtype in equipment, or give it as
  walk_behind, steel_tracks or combustion_engine. Equipment for transport, or for the military,
  the police or emergency services, is outside the directive (Article 2) and should not be checked.

inputs:
  equipment:
    title: the type of equipment (Annex I)
    aliases: [equipment type, Geräteart, Maschinenart, type de matériel]
    choices:
      # Article 12
      walk_behind_vibrating_roller:
      ride_on_vibrating_roller: [towed vibrating roller]
      vibrating_roller: [Vibrationswalze, rouleau vibrant]
      vibratory_plate: [Rüttelplatte, plaque vibrante]
      vibratory_rammer: [Vibrationsstampfer, pilonneuse vibrante]
      steel_tracked_dozer:
      rubber_tracked_dozer:
      tracked_dozer: [Planierraupe, bouteur sur chenilles]
      steel_tracked_loader:
      rubber_tracked_loader:
      tracked_loader: [Kettenlader, chargeuse sur chenilles]
      tracked_excavator_loader:
      wheeled_dozer: [Raddozer, bouteur sur roues]
      wheeled_loader: [wheel loader, Radlader, chargeuse sur roues]
      wheeled_excavator_loader: [Baggerlader auf Rädern, chargeuse-pelleteuse sur roues]
      dumper: [Muldenfahrzeug, tombereau]
      grader: [niveleuse]
      landfill_compactor: [Müllverdichter, compacteur de remblais]
      lift_truck: [rough-terrain lift truck]
      mobile_crane: [Mobilkran, grue mobile]
      single_engine_mobile_crane:
      non_vibrating_roller: [pneumatic-tyred roller]
      paver_finisher: [Straßenfertiger, finisseur]
      paver_finisher_with_compacting_screed:
      hydraulic_power_pack: [Hydraulikaggregat, groupe hydraulique]
      excavator: [Bagger, Hydraulikbagger, pelle hydraulique]
      combustion_hoist:
      combustion_winch:
      motor_hoe: [Motorhacke, motobineuse]
      combustion_breaker:
      non_combustion_breaker: [electric breaker, pneumatic breaker, hydraulic breaker]
      breaker: [concrete breaker, pick, Betonbrecher, brise-béton, marteau-piqueur]
      tower_crane: [Turmdrehkran, grue à tour]
      welding_generator: [Schweißstromerzeuger, groupe électrogène de soudage]
      power_generator: [Kraftstromerzeuger, Stromerzeuger, groupe électrogène de puissance]
      compressor: [Kompressor, motocompresseur, compresseur]
      lawnmower: [Rasenmäher, tondeuse à gazon]
      lawn_trimmer: [electric lawn trimmer, Rasentrimmer, coupe-gazon]
      lawn_edge_trimmer: [Rasenkantenschneider]
      # Article 13
      aerial_access_platform:
      brush_cutter: [Freischneider, débroussailleuse]
      electric_hoist:
      band_saw:
      circular_saw_bench:
      chain_saw: [Motorkettensäge, Kettensäge, tronçonneuse]
      flusher_and_suction_vehicle:
      explosion_rammer:
      concrete_mixer: [mortar mixer, Betonmischer, bétonnière]
      electric_winch:
      concrete_conveying_machine: [concrete spraying machine]
      conveyor_belt:
      vehicle_cooling_equipment:
      drill_rig: [Bohrgerät, appareil de forage]
      silo_loading_equipment:
      glass_recycling_container:
      grass_trimmer: [grass edge trimmer]
      hedge_trimmer: [Heckenschere, taille-haie]
      high_pressure_flusher:
      high_pressure_water_jet:
      hydraulic_hammer: [Hydraulikhammer, brise-roche hydraulique]
      joint_cutter: [Fugenschneider, découpeur de joints]
      leaf_blower: [Laubbläser, souffleur de feuilles]
      leaf_collector: [Laubsammler, aspirateur de feuilles]
      other_lift_truck_up_to_10_t:
      mobile_waste_container:
      paver_finisher_with_high_compaction_screed:
      piling_equipment:
      pipelayer:
      piste_caterpillar:
      power_sweeper: [Kehrmaschine, balayeuse]
      refuse_collection_vehicle: [Müllsammelfahrzeug, benne à ordures ménagères]
      road_milling_machine: [Straßenfräse, fraiseuse routière]
      scarifier: [Vertikutierer, scarificateur]
      shredder: [chipper, Häcksler, broyeur]
      snow_remover: [Schneefräse, fraise à neige]
      suction_vehicle:
      trencher: [Grabenfräse, trancheuse]
      truck_mixer: [Transportbetonmischer, camion-malaxeur]
      water_pump: [Wasserpumpe, pompe à eau]
      # Neither
      agricultural_mower: [forestry mower]
      multi_purpose_mower_over_20_kW:
  power:
    title: net installed power
    unit: kW
    above: 0
    max: 5000
    aliases: [net installed power, net power, installierte Nutzleistung, Nutzleistung, puissance nette installée,
      puissance nette]
  electric_power:
    title: electric power (prime power of a generator)
    unit: kW
    above: 0
    max: 50000
    aliases: [Pel]
  mass:
    title: mass of a hand-held breaker or pick
    unit: kg
    above: 0
    aliases: [Gerätemasse, masse de l'appareil]
  cutting_width:
    title: cutting width
    unit: cm
    min: 5
    max: 2000
    aliases: [Schnittbreite, largeur de coupe]
  walk_behind:
    title: only for a vibrating_roller
    type: flag
    aliases: [handgeführt, à conducteur à pied]
  steel_tracks:
    title: only for a tracked_dozer or tracked_loader
    type: flag
    aliases: [Stahlketten, chenilles d'acier]
  combustion_engine:
    title: only for a breaker
    type: flag
    aliases: [Verbrennungsmotor, moteur à combustion]

values:
  regime:
    title: which article applies
    source: Articles 12 and 13
    cases:
      - when: >
          equipment in ["aerial_access_platform", "brush_cutter", "electric_hoist", "band_saw", "circular_saw_bench",
          "chain_saw", "flusher_and_suction_vehicle", "explosion_rammer", "concrete_mixer", "electric_winch",
          "concrete_conveying_machine", "conveyor_belt", "vehicle_cooling_equipment", "drill_rig",
          "silo_loading_equipment", "glass_recycling_container", "grass_trimmer", "hedge_trimmer",
          "high_pressure_flusher", "high_pressure_water_jet", "hydraulic_hammer", "joint_cutter", "leaf_blower",
          "leaf_collector", "mobile_waste_container", "paver_finisher_with_high_compaction_screed", "piling_equipment",
          "pipelayer", "piste_caterpillar", "power_sweeper", "refuse_collection_vehicle", "road_milling_machine",
          "scarifier", "shredder", "snow_remover", "suction_vehicle", "trencher", "truck_mixer", "water_pump"]
          or (equipment == "power_generator" and electric_power >= 400)
        value: '"marking only"'
      - when: equipment == "other_lift_truck_up_to_10_t"
        value: '"marking only"'
        unverified: that "other" lift trucks are those that are neither rough-terrain nor container-handling
      - when: >
          equipment in ["agricultural_mower", "multi_purpose_mower_over_20_kW"]
          or (power >= 500 and equipment in ["steel_tracked_dozer", "rubber_tracked_dozer", "tracked_dozer",
          "steel_tracked_loader", "rubber_tracked_loader", "tracked_loader", "tracked_excavator_loader",
          "wheeled_dozer", "wheeled_loader", "wheeled_excavator_loader", "dumper", "grader", "landfill_compactor",
          "excavator"])
          or (equipment == "compressor" and power >= 350) or (equipment == "motor_hoe" and power >= 3)
        value: '"out of scope"'
      - value: '"limit"'

  row:
    title: the row of Article 12's table
    cases:
      - when: equipment in ["walk_behind_vibrating_roller", "ride_on_vibrating_roller", "vibrating_roller", "vibratory_plate", "vibratory_rammer"]
        value: '"compaction"'
      - when: >
          equipment in ["steel_tracked_dozer", "rubber_tracked_dozer", "tracked_dozer", "steel_tracked_loader",
          "rubber_tracked_loader", "tracked_loader", "tracked_excavator_loader"]
        value: '"tracked"'
      - when: >
          equipment in ["wheeled_dozer", "wheeled_loader", "wheeled_excavator_loader", "dumper", "grader",
          "landfill_compactor", "lift_truck", "mobile_crane", "single_engine_mobile_crane", "non_vibrating_roller",
          "paver_finisher", "paver_finisher_with_compacting_screed", "hydraulic_power_pack"]
        value: '"wheeled"'
      - {when: 'equipment in ["excavator", "combustion_hoist", "combustion_winch", "motor_hoe"]', value: '"excavators"'}
      - {when: 'equipment in ["combustion_breaker", "non_combustion_breaker", "breaker"]', value: '"breakers"'}
      - {when: equipment == "tower_crane", value: '"tower cranes"'}
      - {when: 'equipment in ["welding_generator", "power_generator"]', value: '"generators"'}
      - {when: equipment == "compressor", value: '"compressors"'}
      - {when: 'equipment in ["lawnmower", "lawn_trimmer", "lawn_edge_trimmer"]', value: '"mowers"'}

  stage_1_binds:
    source: Article 12, as amended by Directive 2005/88/EC
    cases:
      - {value: true, valid_until: 2006-01-02}
      - {when: equipment == "single_engine_mobile_crane", value: true, valid_until: 2008-01-03}
      - {when: equipment == "vibrating_roller", value: walk_behind}
      - {when: equipment == "tracked_dozer" or (equipment == "tracked_loader" and power > 55), value: steel_tracks}
      - {when: equipment == "breaker" and 15 < mass < 30, value: combustion_engine}
      - value: >
          equipment in ["walk_behind_vibrating_roller", "vibratory_rammer", "steel_tracked_dozer", "lift_truck",
          "paver_finisher_with_compacting_screed"]
          or (equipment == "vibratory_plate" and power > 3)
          or (equipment == "steel_tracked_loader" and power > 55)
          or (equipment == "combustion_breaker" and 15 < mass < 30)
          or (row == "mowers" and not 50 < cutting_width <= 70)

  stage_1:
    title: from 3 January 2002
    unit: dB
    source: Article 12, stage I
    cases:
      - {when: row == "compaction" and power <= 8, value: 108}
      - {when: row == "compaction" and power <= 70, value: 109}
      - {when: row == "compaction", value: 89 + 11 * lg(power)}
      - {when: row == "tracked" and power <= 55, value: 106}
      - {when: row == "tracked", value: 87 + 11 * lg(power)}
      - {when: row == "wheeled" and power <= 55, value: 104}
      - {when: row == "wheeled", value: 85 + 11 * lg(power)}
      - {when: row == "excavators" and power <= 15, value: 96}
      - {when: row == "excavators", value: 83 + 11 * lg(power)}
      - {when: row == "breakers" and mass <= 15, value: 107}
      - {when: row == "breakers" and mass < 30, value: 94 + 11 * lg(mass)}
      - {when: row == "breakers", value: 96 + 11 * lg(mass)}
      - {when: row == "tower cranes", value: 98 + lg(power)}
      - {when: row == "generators" and 2 < electric_power <= 10, value: 98 + lg(electric_power)}
      - {when: row == "generators", value: 97 + lg(electric_power)}
      - {when: row == "compressors" and power <= 15, value: 99}
      - {when: row == "compressors", value: 97 + 2 * lg(power)}
      - {when: row == "mowers" and cutting_width <= 50, value: 96}
      - {when: row == "mowers" and cutting_width <= 120, value: 100}
      - {when: row == "mowers", value: 105}

  stage_2:
    title: from 3 January 2006, where it binds
    unit: dB
    source: Article 12, stage II
    cases:
      - {when: row == "compaction" and power <= 8, value: 105}
      - {when: row == "compaction" and power <= 70, value: 106}
      - {when: row == "compaction", value: 86 + 11 * lg(power)}
      - {when: row == "tracked" and power <= 55, value: 103}
      - {when: row == "tracked", value: 84 + 11 * lg(power)}
      - {when: row == "wheeled" and power <= 55, value: 101}
      - {when: row == "wheeled", value: 82 + 11 * lg(power)}
      - {when: row == "excavators" and power <= 15, value: 93}
      - {when: row == "excavators", value: 80 + 11 * lg(power)}
      - {when: row == "breakers" and mass <= 15, value: 105}
      - {when: row == "breakers" and mass < 30, value: 92 + 11 * lg(mass)}
      - {when: row == "breakers", value: 94 + 11 * lg(mass)}
      - {when: row == "tower cranes", value: 96 + lg(power)}
      - {when: row == "generators" and 2 < electric_power <= 10, value: 96 + lg(electric_power)}
      - {when: row == "generators", value: 95 + lg(electric_power)}
      - {when: row == "compressors" and power <= 15, value: 97}
      - {when: row == "compressors", value: 95 + 2 * lg(power)}
      - {when: row == "mowers" and 50 < cutting_width <= 70, value: 98}

  limit:
    title: permissible sound power level
    unit: dB
    source: Article 12; rounded half up
    cases:
      - {when: stage_1_binds, value: round(stage_1)}
      - {value: round(stage_2)}

requirements:
  - id: limit
    title: The guaranteed level does not exceed the permissible level
    source: Article 12
    valid_from: 2002-01-03
    exempt:
      - {when: regime == "marking only", because: "marking only: Article 13 sets no limit for this equipment"}
      - {when: regime == "out of scope", because: "out of scope: neither Article 12 nor Article 13 lists equipment of this kind and power"}
    require: L_WAd <= limit

  - id: guarantee
    title: The guaranteed level is not below the measured level
    source: Article 3
    valid_from: 2002-01-03
    when: regime == "limit" and given(L_WA)
    require: L_WAd >= round(L_WA)
    decision: simple

examples:
  - {given: {equipment: ride_on_vibrating_roller, power: 8, L_WAd: 105}, expect: {limit: {verdict: pass, upper: 105}}}
  - {given: {equipment: ride_on_vibrating_roller, power: 8.1, L_WAd: 106}, expect: {limit: {verdict: pass, upper: 106}}}
  - {given: {equipment: ride_on_vibrating_roller, power: 70, L_WAd: 106}, expect: {limit: {verdict: pass, upper: 106}}}
  - {given: {equipment: ride_on_vibrating_roller, power: 70.1, L_WAd: 106}, expect: {limit: {verdict: pass, upper: 106}}}
  - {given: {equipment: ride_on_vibrating_roller, power: 100, L_WAd: 108}, expect: {limit: {verdict: pass, upper: 108}}}
  - {given: {equipment: walk_behind_vibrating_roller, power: 8, L_WAd: 108}, expect: {limit: {verdict: pass, upper: 108}}}
  - {given: {equipment: walk_behind_vibrating_roller, power: 8.1, L_WAd: 109}, expect: {limit: {verdict: pass, upper: 109}}}
  - {given: {equipment: walk_behind_vibrating_roller, power: 70, L_WAd: 109}, expect: {limit: {verdict: pass, upper: 109}}}
  - {given: {equipment: walk_behind_vibrating_roller, power: 100, L_WAd: 111}, expect: {limit: {verdict: pass, upper: 111}}}
  - {given: {equipment: vibratory_plate, power: 3, L_WAd: 105}, expect: {limit: {verdict: pass, upper: 105}}}
  - {given: {equipment: vibratory_plate, power: 3.1, L_WAd: 108}, expect: {limit: {verdict: pass, upper: 108}}}
  - {given: {equipment: vibratory_plate, power: 8, L_WAd: 108}, expect: {limit: {verdict: pass, upper: 108}}}
  - {given: {equipment: vibratory_plate, power: 8.1, L_WAd: 109}, expect: {limit: {verdict: pass, upper: 109}}}
  - {given: {equipment: vibratory_rammer, power: 2, L_WAd: 108}, expect: {limit: {verdict: pass, upper: 108}}}
  - {given: {equipment: steel_tracked_loader, power: 55, L_WAd: 103}, expect: {limit: {verdict: pass, upper: 103}}}
  - {given: {equipment: steel_tracked_loader, power: 55.1, L_WAd: 106}, expect: {limit: {verdict: pass, upper: 106}}}
  - {given: {equipment: steel_tracked_loader, power: 200, L_WAd: 112}, expect: {limit: {verdict: pass, upper: 112}}}
  - {given: {equipment: steel_tracked_dozer, power: 55, L_WAd: 106}, expect: {limit: {verdict: pass, upper: 106}}}
  - {given: {equipment: steel_tracked_dozer, power: 200, L_WAd: 112}, expect: {limit: {verdict: pass, upper: 112}}}
  - {given: {equipment: rubber_tracked_dozer, power: 55, L_WAd: 103}, expect: {limit: {verdict: pass, upper: 103}}}
  - {given: {equipment: rubber_tracked_dozer, power: 200, L_WAd: 109}, expect: {limit: {verdict: pass, upper: 109}}}
  - {given: {equipment: tracked_loader, power: 55, L_WAd: 103}, expect: {limit: {verdict: pass, upper: 103}}}
  - {given: {equipment: tracked_excavator_loader, power: 100, L_WAd: 106}, expect: {limit: {verdict: pass, upper: 106}}}
  - {given: {equipment: wheeled_loader, power: 55, L_WAd: 101}, expect: {limit: {verdict: pass, upper: 101}}}
  - {given: {equipment: wheeled_loader, power: 55.1, L_WAd: 101}, expect: {limit: {verdict: pass, upper: 101}}}
  - {given: {equipment: wheeled_loader, power: 150, L_WAd: 106}, expect: {limit: {verdict: pass, upper: 106}}}
  - {given: {equipment: wheeled_loader, power: 499, L_WAd: 112}, expect: {limit: {verdict: pass, upper: 112}}}
  - {given: {equipment: lift_truck, power: 55, L_WAd: 104}, expect: {limit: {verdict: pass, upper: 104}}}
  - {given: {equipment: lift_truck, power: 60, L_WAd: 105}, expect: {limit: {verdict: pass, upper: 105}}}
  - {given: {equipment: paver_finisher, power: 100, L_WAd: 104}, expect: {limit: {verdict: pass, upper: 104}}}
  - {given: {equipment: paver_finisher_with_compacting_screed, power: 100, L_WAd: 107}, expect: {limit: {verdict: pass, upper: 107}}}
  - {given: {equipment: mobile_crane, power: 1000, L_WAd: 115}, expect: {limit: {verdict: pass, upper: 115}}}
  - {given: {equipment: excavator, power: 15, L_WAd: 93}, expect: {limit: {verdict: pass, upper: 93}}}
  - {given: {equipment: excavator, power: 15.1, L_WAd: 93}, expect: {limit: {verdict: pass, upper: 93}}}
  - {given: {equipment: excavator, power: 90, L_WAd: 101}, expect: {limit: {verdict: pass, upper: 101}}}
  - {given: {equipment: excavator, power: 91, L_WAd: 102}, expect: {limit: {verdict: pass, upper: 102}}}
  - {given: {equipment: excavator, power: 499, L_WAd: 110}, expect: {limit: {verdict: pass, upper: 110}}}
  - {given: {equipment: motor_hoe, power: 2.9, L_WAd: 93}, expect: {limit: {verdict: pass, upper: 93}}}
  - {given: {equipment: non_combustion_breaker, mass: 15, L_WAd: 105}, expect: {limit: {verdict: pass, upper: 105}}}
  - {given: {equipment: non_combustion_breaker, mass: 20, L_WAd: 106}, expect: {limit: {verdict: pass, upper: 106}}}
  - {given: {equipment: non_combustion_breaker, mass: 29.9, L_WAd: 108}, expect: {limit: {verdict: pass, upper: 108}}}
  - {given: {equipment: non_combustion_breaker, mass: 30, L_WAd: 110}, expect: {limit: {verdict: pass, upper: 110}}}
  - {given: {equipment: combustion_breaker, mass: 15, L_WAd: 105}, expect: {limit: {verdict: pass, upper: 105}}}
  - {given: {equipment: combustion_breaker, mass: 15.1, L_WAd: 107}, expect: {limit: {verdict: pass, upper: 107}}}
  - {given: {equipment: combustion_breaker, mass: 20, L_WAd: 108}, expect: {limit: {verdict: pass, upper: 108}}}
  - {given: {equipment: combustion_breaker, mass: 29.9, L_WAd: 110}, expect: {limit: {verdict: pass, upper: 110}}}
  - {given: {equipment: combustion_breaker, mass: 30, L_WAd: 110}, expect: {limit: {verdict: pass, upper: 110}}}
  - {given: {equipment: tower_crane, power: 31, L_WAd: 97}, expect: {limit: {verdict: pass, upper: 97}}}
  - {given: {equipment: tower_crane, power: 32, L_WAd: 98}, expect: {limit: {verdict: pass, upper: 98}}}
  - {given: {equipment: power_generator, electric_power: 0.8, L_WAd: 95}, expect: {limit: {verdict: pass, upper: 95}}}
  - {given: {equipment: power_generator, electric_power: 2, L_WAd: 95}, expect: {limit: {verdict: pass, upper: 95}}}
  - {given: {equipment: power_generator, electric_power: 2.1, L_WAd: 96}, expect: {limit: {verdict: pass, upper: 96}}}
  - {given: {equipment: power_generator, electric_power: 10, L_WAd: 97}, expect: {limit: {verdict: pass, upper: 97}}}
  - {given: {equipment: power_generator, electric_power: 10.1, L_WAd: 96}, expect: {limit: {verdict: pass, upper: 96}}}
  - {given: {equipment: power_generator, electric_power: 399, L_WAd: 98}, expect: {limit: {verdict: pass, upper: 98}}}
  - {given: {equipment: welding_generator, electric_power: 1000, L_WAd: 98}, expect: {limit: {verdict: pass, upper: 98}}}
  - {given: {equipment: compressor, power: 15, L_WAd: 97}, expect: {limit: {verdict: pass, upper: 97}}}
  - {given: {equipment: compressor, power: 15.1, L_WAd: 97}, expect: {limit: {verdict: pass, upper: 97}}}
  - {given: {equipment: compressor, power: 349, L_WAd: 100}, expect: {limit: {verdict: pass, upper: 100}}}
  - {given: {equipment: lawnmower, cutting_width: 50, L_WAd: 96}, expect: {limit: {verdict: pass, upper: 96}}}
  - {given: {equipment: lawnmower, cutting_width: 51, L_WAd: 98}, expect: {limit: {verdict: pass, upper: 98}}}
  - {given: {equipment: lawnmower, cutting_width: 70, L_WAd: 98}, expect: {limit: {verdict: pass, upper: 98}}}
  - {given: {equipment: lawnmower, cutting_width: 71, L_WAd: 100}, expect: {limit: {verdict: pass, upper: 100}}}
  - {given: {equipment: lawnmower, cutting_width: 120, L_WAd: 100}, expect: {limit: {verdict: pass, upper: 100}}}
  - {given: {equipment: lawnmower, cutting_width: 121, L_WAd: 105}, expect: {limit: {verdict: pass, upper: 105}}}
  - {given: {equipment: lawn_trimmer, cutting_width: 30, L_WAd: 96}, expect: {limit: {verdict: pass, upper: 96}}}
  - {given: {equipment: Wheeled Loader, power: 150, L_WAd: 107}, expect: {limit: fail}}
  # A subtype that matters must be given.
  - {given: {equipment: tracked_loader, power: 200, L_WAd: 100}, expect: {limit: {reason: missing_value}}}
  - {given: {equipment: tracked_loader, steel_tracks: no, power: 200, L_WAd: 110}, expect: {limit: {verdict: fail, upper: 109}}}
  - {given: {equipment: vibrating_roller, walk_behind: yes, power: 8, L_WAd: 108}, expect: {limit: {upper: 108}}}
  - {given: {equipment: breaker, combustion_engine: yes, mass: 20, L_WAd: 108}, expect: {limit: {upper: 108}}}
  - {given: {equipment: lawnmower, L_WAd: 80}, expect: {limit: {reason: missing_value}}}
  # Out of scope, and marking only.
  - {given: {equipment: wheeled_loader, power: 500, L_WAd: 90}, expect: {limit: not_applicable}}
  - {given: {equipment: compressor, power: 350, L_WAd: 90}, expect: {limit: not_applicable}}
  - {given: {equipment: motor_hoe, power: 3, L_WAd: 90}, expect: {limit: not_applicable}}
  - {given: {equipment: power_generator, electric_power: 400, L_WAd: 90}, expect: {limit: not_applicable}}
  - {given: {equipment: grass_trimmer, L_WA: 106, L_WAd: 107}, expect: {limit: not_applicable, guarantee: not_applicable}}
  # The dates of the stages.
  - {on: 2002-01-02, given: {equipment: excavator, power: 15, L_WAd: 99}, expect: {limit: not_applicable}}
  - {on: 2006-01-02, given: {equipment: excavator, power: 15, L_WAd: 96}, expect: {limit: {upper: 96}}}
  - {on: 2006-01-02, given: {equipment: excavator, power: 100, L_WAd: 96}, expect: {limit: {upper: 105}}}
  - {on: 2006-01-02, given: {equipment: breaker, mass: 15, L_WAd: 96}, expect: {limit: {upper: 107}}}
  - {on: 2006-01-02, given: {equipment: breaker, mass: 30, L_WAd: 96}, expect: {limit: {upper: 112}}}
  - {on: 2006-01-02, given: {equipment: tower_crane, power: 100, L_WAd: 96}, expect: {limit: {upper: 100}}}
  - {on: 2006-01-02, given: {equipment: power_generator, electric_power: 10, L_WAd: 96}, expect: {limit: {upper: 99}}}
  - {on: 2006-01-02, given: {equipment: power_generator, electric_power: 2, L_WAd: 96}, expect: {limit: {upper: 97}}}
  - {on: 2006-01-02, given: {equipment: compressor, power: 15, L_WAd: 96}, expect: {limit: {upper: 99}}}
  - {on: 2006-01-02, given: {equipment: compressor, power: 100, L_WAd: 96}, expect: {limit: {upper: 101}}}
  - {on: 2006-01-02, given: {equipment: lawnmower, cutting_width: 60, L_WAd: 96}, expect: {limit: {upper: 100}}}
  - {on: 2006-01-03, given: {equipment: excavator, power: 15, L_WAd: 96}, expect: {limit: {verdict: fail, upper: 93}}}
  - {on: 2008-01-03, given: {equipment: single_engine_mobile_crane, power: 55, L_WAd: 101}, expect: {limit: {upper: 104}}}
  - {on: 2008-01-04, given: {equipment: single_engine_mobile_crane, power: 55, L_WAd: 101}, expect: {limit: {upper: 101}}}
  # The guaranteed level from the measured one, and against it.
  - {given: {equipment: lawnmower, cutting_width: 40, L_WA: 93.6, K_WA: 1.98}, expect: {limit: {verdict: pass, value: 96}}}
  - {given: {equipment: lawnmower, cutting_width: 40, L_WA: 97, L_WAd: 95}, expect: {limit: {reason: conflicting_data}, guarantee: fail}}
