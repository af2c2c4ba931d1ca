# The crane 20t with the least changes, in standard sizes, that pass every design check and the
# torque report. docs/check-findings.md gives the reason for each. Lists are replaced whole, so they stand here in full.
version: 1
extends: 20t
name: 20 t double-girder overhead crane, revised

controller: {self_checks: true}
hoist:
  rope: {breaking_force: 255 kN}  # grade 1960
  brake: {torque: 400 Nm}

trolley:
  mass: 1200 kg
  wheel_diameter: 200 mm
  axle_diameter: 110 mm
  gears:
    - {pinion: 23, wheel: 67}
    - {pinion: 24, wheel: 74}
    - {pinion: 24, wheel: 74}
    - {pinion: 24, wheel: 74}

bridge:
  mass: 11000 kg
  girder: {mass: 4000 kg, second_moment: 1.71e9 mm4}  # HE 600 B

assumed: [
  hoist.rope.breaking_force, trolley.mass, bridge.mass, bridge.girder.mass, design.trolley.gearbox.stages.0.bevel.flank.moduli,
  design.bridge.gearbox.shafts.0.bearings.1.rating, design.bridge.gearbox.shafts.1.bearings.0.rating]

design:
  hoist:
    hook:                     # Tr 100 x 12
      shank: {core_diameter: 87 mm}
      nut: {pitch_diameter: 94 mm, depth: 6 mm}
    rope: {wire_strength: 1960 MPa}
    sheaves:
      diameter: 450 mm
      equaliser: 280 mm
      lower_axle: {diameter: 90 mm}
      upper_axle: {diameter: 100 mm}
      bearing: {rating: 160 kN}
    drum: {length: 850 mm}
    brake: {width: 80 mm}
    gearbox:
      oil: {viscosity: 250 cSt}  # ISO VG 460
      stages:
        - spur: {module: 5 mm, face_width: 40 mm, pinion_stress: 47.5 kgf/mm2, wheel_stress: 37.5 kgf/mm2, contact_factor: 0.569 kgf/mm2}
          direction: -90 deg
        - spur: {module: 6 mm, face_width: 45 mm, pinion_stress: 47.5 kgf/mm2, wheel_stress: 37.5 kgf/mm2, contact_factor: 0.569 kgf/mm2}
          direction: 0 deg
        - spur: {module: 8 mm, face_width: 55 mm, pinion_stress: 47.5 kgf/mm2, wheel_stress: 37.5 kgf/mm2, contact_factor: 0.569 kgf/mm2}
          direction: 90 deg
        - spur: {module: 8 mm, face_width: 80 mm, pinion_stress: 47.5 kgf/mm2, wheel_stress: 37.5 kgf/mm2, contact_factor: 0.569 kgf/mm2}
          direction: 0 deg
      shafts:
        - diameter: 60 mm
          span: 227 mm
          strength: 85 kgf/mm2
          pinion_at: 122 mm
          masses: [{at: 325 mm, mass: 8.1 kg}]
          axial_load: 25.7 kgf
          key: {width: 18 mm, height: 11 mm, length: 44 mm, depth: 7 mm, strength: 48 kgf/mm2}
          bearings: [{type: ball, rating: 5100 kgf, y: 0.66}, {type: roller, rating: 40 kN}]
        - diameter: 70 mm
          span: 185 mm
          strength: 85 kgf/mm2
          wheel_at: 128 mm
          pinion_at: 56 mm
          key: {width: 20 mm, height: 12 mm, length: 76 mm, depth: 7.5 mm, strength: 48 kgf/mm2}
          bearings: [{type: roller, rating: 90 kN}]
        - diameter: 90 mm
          span: 243 mm
          strength: 85 kgf/mm2
          wheel_at: 56 mm
          pinion_at: 186 mm
          key: {width: 25 mm, height: 14 mm, length: 100 mm, depth: 9 mm, strength: 58 kgf/mm2}
          bearings: [{type: roller, rating: 125 kN}]
        - diameter: 112 mm
          span: 268 mm
          strength: 85 kgf/mm2
          wheel_at: 62 mm
          pinion_at: 182 mm
          spline: {count: 10, inner: 112 mm, outer: 125 mm, length: 60 mm}
          bearings: [{type: roller, rating: 160 kN}]
        - diameter: 150 mm
          span: 134 mm
          strength: 85 kgf/mm2
          wheel_at: 71 mm
          spline: {count: 10, inner: 150 mm, outer: 165 mm, length: 80 mm}
          bearings: [{type: roller, rating: 10194 kgf}]
      output_coupling: {bolt_circle: 315 mm}
      output_shaft:
        diameter: 125 mm
        spline: {inner: 125 mm, outer: 140 mm}
        bearings: [{type: roller, rating: 80 kN}]

  trolley:
    wheel: {rail_width: 100 mm}
    frame:
      section: {depth: 250 mm, width: 150 mm, wall: 10 mm}
    gearbox:
      oil: {viscosity: 250 cSt}
      stages:
        - bevel:
            module: 4.23 mm
            face_width: 44 mm
            pinion_stress: 37.5 kgf/mm2
            wheel_stress: 13 kgf/mm2
            flank:
              allowed_stress: 49 kgf/mm2
              moduli: [207 GPa, 131 GPa]
              geometry_factor: 0.09
              dynamic_factor: 0.6
              load_factor: 1.5625
        - spur: {module: 3 mm, face_width: 22 mm, pinion_stress: 30 kgf/mm2, wheel_stress: 13 kgf/mm2, contact_factor: 0.139 kgf/mm2}
          direction: -90 deg
        - spur: {module: 3 mm, face_width: 41 mm, pinion_stress: 30 kgf/mm2, wheel_stress: 13 kgf/mm2, contact_factor: 0.139 kgf/mm2}
          direction: 0 deg
        - spur: {module: 3 mm, face_width: 35 mm, pinion_stress: 37.5 kgf/mm2, wheel_stress: 30 kgf/mm2, contact_factor: 0.348 kgf/mm2}
          direction: -90 deg
      shafts:
        - diameter: 32 mm
          span: 358 mm
          strength: 85 kgf/mm2
          pinion_at: 67 mm
          masses: [{at: -89 mm, mass: 5.2 kg}]
          key: {width: 10 mm, height: 8 mm, length: 25 mm, depth: 5 mm, strength: 48 kgf/mm2}
          bearings: [{type: ball, rating: 5100 kgf, y: 0.66}, {type: roller, rating: 7645 kgf}]
        - diameter: 38 mm
          span: 102 mm
          strength: 85 kgf/mm2
          wheel_at: -66 mm
          pinion_at: 55 mm
          key: {width: 12 mm, height: 8 mm, length: 40 mm, depth: 5 mm, strength: 48 kgf/mm2}
          bearings: [{type: ball, rating: 6200 kgf, y: 0.66}, {type: roller, rating: 7645 kgf}]
        - diameter: 42 mm
          span: 163 mm
          strength: 85 kgf/mm2
          wheel_at: 55 mm
          pinion_at: 109 mm
          key: {width: 12 mm, height: 8 mm, length: 40 mm, depth: 5 mm, strength: 48 kgf/mm2}
          bearings: [{type: roller, rating: 2854 kgf}]
        - diameter: 63 mm
          span: 224 mm
          strength: 85 kgf/mm2
          wheel_at: 109 mm
          pinion_at: 170 mm
          key: {width: 18 mm, height: 11 mm, length: 40 mm, depth: 7 mm, strength: 48 kgf/mm2}
          bearings: [{type: roller, rating: 9174 kgf}]
        - diameter: 110 mm
          span: 1110 mm
          strength: 85 kgf/mm2
          wheel_at: 489 mm
          carries_at: [200 mm, 910 mm]
          key: {width: 28 mm, height: 16 mm, length: 85 mm, depth: 10 mm, strength: 48 kgf/mm2}
          bearings: [{type: roller, rating: 38736 kgf}]

  bridge:
    wheels: 8
    wheel: {rail_width: 100 mm}
    girder: {depth: 600 mm, web: 15.5 mm, lateral_section_modulus: 9.02e5 mm3}
    gearbox:
      oil: {viscosity: 250 cSt}
      shafts:
        - diameter: 32 mm
          span: 205 mm
          strength: 85 kgf/mm2
          pinion_at: 110 mm
          masses: [{at: 285 mm, mass: 8.1 kg}]
          axial_load: 25 kgf
          key: {width: 10 mm, height: 8 mm, length: 30 mm, depth: 5 mm, strength: 48 kgf/mm2}
          bearings: [{type: ball, rating: 5100 kgf, y: 0.66}, {type: roller, rating: 2400 kgf}]
        - diameter: 38 mm
          span: 185 mm
          strength: 85 kgf/mm2
          wheel_at: 128 mm
          pinion_at: 56 mm
          key: {width: 10 mm, height: 8 mm, length: 30 mm, depth: 5 mm, strength: 48 kgf/mm2}
          bearings: [{type: roller, rating: 2400 kgf}]
        - diameter: 48 mm
          span: 243 mm
          strength: 85 kgf/mm2
          wheel_at: 56 mm
          pinion_at: 186 mm
          key: {width: 14 mm, height: 9 mm, length: 30 mm, depth: 5.5 mm, strength: 48 kgf/mm2}
          bearings: [{type: roller, rating: 2854 kgf}]
        - diameter: 60 mm
          span: 236 mm
          strength: 85 kgf/mm2
          wheel_at: 179 mm
          pinion_at: 109 mm
          key: {width: 18 mm, height: 11 mm, length: 40 mm, depth: 7 mm, strength: 48 kgf/mm2}
          bearings: [{type: roller, rating: 4077 kgf}]
        - diameter: 75 mm
          span: 238 mm
          strength: 85 kgf/mm2
          wheel_at: 129 mm
          key: {width: 20 mm, height: 12 mm, length: 63 mm, depth: 7.5 mm, strength: 48 kgf/mm2}
          bearings: [{type: roller, rating: 4077 kgf}]
      output_shaft:
        diameter: 75 mm
        key: {width: 20 mm, height: 12 mm, length: 63 mm, depth: 7.5 mm}
