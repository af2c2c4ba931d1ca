# The 20 t crane with its hoist as drawn in the original design, the hand calculation that 20t comes from.
# It lifts at half speed and drops its rated load.
version: 1
extends: 20t
name: 20 t double-girder overhead crane, as drawn

hoist:
  gears:
    - {pinion: 17, wheel: 43}
    - {pinion: 17, wheel: 43}
    - {pinion: 17, wheel: 43}
    - {pinion: 25, wheel: 51} # one stage too many; teeth assumed, for the stated ratio of 2.04
    - {pinion: 24, wheel: 75}
  brake:
    torque: 33.2 Nm           # 25.7 kgf x 0.45 / sin 20 deg x 100 mm

design:
  hoist:
    brake: {spring_force: 25.7 kgf}
    gearbox:
      least_torque: 90 %      # the original sizes the teeth for this share of the motor's power
      stages:
        - spur: {module: 5 mm, face_width: 37 mm, pinion_stress: 47.5 kgf/mm2, wheel_stress: 37.5 kgf/mm2, contact_factor: 0.569 kgf/mm2}
          direction: -90 deg
        - spur: {module: 5 mm, face_width: 45 mm, pinion_stress: 47.5 kgf/mm2, wheel_stress: 37.5 kgf/mm2, contact_factor: 0.569 kgf/mm2}
          direction: 0 deg
        - spur: {module: 5 mm, face_width: 55 mm, pinion_stress: 47.5 kgf/mm2, wheel_stress: 37.5 kgf/mm2, contact_factor: 0.569 kgf/mm2}
          direction: 90 deg
        - spur: {module: 4.8 mm, face_width: 60 mm, pinion_stress: 47.5 kgf/mm2, wheel_stress: 37.5 kgf/mm2, contact_factor: 0.569 kgf/mm2}
          direction: 0 deg  # module assumed, to give the stated pitch diameters
        - spur: {module: 6 mm, face_width: 80 mm, pinion_stress: 47.5 kgf/mm2, wheel_stress: 37.5 kgf/mm2, contact_factor: 0.569 kgf/mm2}
          direction: 0 deg
      shafts:
        - diameter: 56 mm
          span: 227 mm
          strength: 85 kgf/mm2
          pinion_at: 122 mm
          masses: [{at: 325 mm, mass: 8.1 kg}]
          axial_load: 25.7 kgf
          key: {width: 12 mm, height: 8 mm, length: 44 mm, depth: 5 mm, strength: 48 kgf/mm2}
          bearings: [{type: ball, rating: 5100 kgf, y: 0.66}, {type: roller, rating: 3568 kgf}]
        - diameter: 50 mm
          span: 185 mm
          strength: 85 kgf/mm2
          wheel_at: 128 mm
          pinion_at: 56 mm
          key: {width: 14 mm, height: 9 mm, length: 76 mm, depth: 5.6 mm, strength: 48 kgf/mm2}
          bearings: [{type: roller, rating: 4077 kgf}]
        - diameter: 55 mm
          span: 243 mm
          strength: 85 kgf/mm2
          wheel_at: 56 mm
          pinion_at: 186 mm
          key: {width: 16 mm, height: 10 mm, length: 78 mm, depth: 6 mm, strength: 58 kgf/mm2}
          bearings: [{type: roller, rating: 5607 kgf}]
        - diameter: 62 mm
          span: 236 mm
          strength: 85 kgf/mm2
          wheel_at: 179 mm
          pinion_at: 109 mm
          spline: {count: 8, inner: 62 mm, outer: 72 mm, length: 60 mm}
          bearings: [{type: roller, rating: 6626 kgf}]
        - diameter: 72 mm
          span: 268 mm
          strength: 85 kgf/mm2
          wheel_at: 62 mm
          pinion_at: 182 mm
          spline: {count: 10, inner: 72 mm, outer: 82 mm, length: 60 mm}
          bearings: [{type: roller, rating: 8665 kgf}]
        - diameter: 72 mm
          span: 134 mm
          strength: 85 kgf/mm2
          wheel_at: 71 mm
          spline: {count: 10, inner: 72 mm, outer: 82 mm, length: 80 mm}
          bearings: [{type: roller, rating: 10194 kgf}]
  trolley:
    gearbox: {least_torque: 90 %}
  bridge:
    gearbox: {least_torque: 100 %}

  # The original calculation's results, which the calculation sheet shows beside its own.
  printed:
    - {figure: loads.F_s, value: 197311 N}
    - figure: hoist.speed.v
      value: 9.82 m/min
      note: "The drum speed was worked out for a reeving ratio of 2; it is 4."
    - {figure: hoist.motor.T_s, value: 32945 kgf mm}
    - figure: hoist.motor.T_st
      value: 32945 kgf mm
      note: "Right for the specified speed; these gears halve it."
    - figure: hoist.motor.T_dyn
      value: 2491 kgf mm
      note: "At half speed the load adds less inertia."
    - figure: hoist.motor.T_start
      value: 35436 kgf mm
      note: "Right for the specified speed; these gears halve the static part."
    - figure: hoist.lining.T_s
      value: 33213.8 kgf mm
      note: "Arithmetic: about ten times too much."
    - figure: hoist.brake.t_0up
      value: 1.02 s
      note: "The formula has a stray radius, and the load's torque has the wrong sign. The printed 2.52 s for lowering has no counterpart: this brake cannot stop the load."
    - {figure: hoist.reeving.S_1, value: 3223.2 kgf}
    - {figure: hoist.reeving.S_2, value: 3069.7 kgf}
    - {figure: hoist.reeving.S_3, value: 2923.5 kgf}
    - {figure: hoist.reeving.S_4, value: 2784.3 kgf}
    - figure: hoist.reeving.T_d
      value: 3407279 kgf mm
      note: "The wrong reeving ratio again, and no gear loss."
    - figure: hoist.rope.e
      value: 31
      note: "The rope was sized for a sheave that is not fitted."
    - figure: hoist.rope.A_min
      value: 1.32 cm2
      note: "Right for a ratio of 31."
    - figure: hoist.rope.Z
      value: 126667
      note: "Interpolated from the wrong end: 113333 for a ratio of 31, and fewer on these sheaves."
    - figure: hoist.rope_life.N
      value: 63.3
      note: "56.7 for a ratio of 31, and less on these sheaves."
    - figure: hoist.lower_axle.d_min
      value: 58.1 mm
      note: "The moment was taken at the middle; it is greatest at the shackle plates."
    - figure: hoist.upper_axle.M
      value: 1755500 kgf mm
      note: "The outer sheave's moment was left out."
    - figure: hoist.upper_axle.d_min
      value: 58.2 mm
      note: "The steel's strength was taken as the allowed stress."
    - figure: hoist.upper_bearing.C_min
      value: 5536.9 kgf
      note: "1 rpm was used for 18.2."
    - figure: hoist.upper_bearing.L_10
      value: 29292 h
      note: "It does not follow from the printed values at either speed."
    - figure: hoist.drum.m
      value: 38.9 kg
      note: "The formula is not that of a tube's volume."
    - figure: hook.shank.d_min
      value: 63.8 mm
      note: "The M68 thread then chosen has a smaller core."
    - figure: hook.nut.z_min
      value: 13.24
      note: "Arithmetic."
    - {figure: hook.crosshead.h_min, value: 123.4 mm}
    - {figure: hook.shackle.s_min, value: 22.8 mm}
    - figure: trolley.speed.v
      value: 10.24 m/min
      note: "The bevel wheel was taken to turn at 480 rpm; it turns at 494."
    - figure: trolley.motor.W
      value: 407.55 kgf
      note: "The trolley's own mass was left out."
    - figure: trolley.motor.T_st
      value: 3630.7 kgf mm
      note: "The total resistance was multiplied by four wheels; further slips follow."
    - figure: trolley.brake.t_0stop
      value: 0.44 s
      note: "The formula has a stray radius."
    - {figure: bridge.speed.v, value: 20.4 m/min}
    - figure: bridge.motor.W
      value: 599.5 kgf
      note: "Arithmetic: its own values give 299.5."
    - figure: bridge.motor.T_st
      value: 7614.9 kgf mm
      note: "As for the trolley."
    - figure: bridge.brake.t_0stop
      value: 1.03 s
      note: "As for the trolley."
    - figure: girder.delta_F
      value: 2 mm
      note: "The second moment needed for 2 mm was wrong by orders of magnitude."
    - figure: girder.stress.sigma
      value: 30.63 kgf/mm2
      note: "The moment was divided by a volume, and each wheel was given the whole 16 t. With 8 t a wheel and the trolley central, its loads give 14.7."
    - figure: trolley.frame.sigma
      value: 2.14 kgf/mm2
      note: "The moment was divided by the bar's volume."
    - {figure: hoist.stage1.v, value: 6.45 m/s}
    - {figure: hoist.stage1.F_t, value: 782.8 kgf}
    - {figure: hoist.stage1.f_H, value: 22.18 kgf/mm}
    - {figure: hoist.stage1.b_min, value: 35.3 mm}
    - {figure: hoist.oil.nu_min, value: 195.5 cSt}
    - {figure: hoist.shaft1.M, value: 47119 kgf mm}
    - {figure: hoist.shaft1.d_s, value: 34.3 mm}
    - {figure: hoist.shaft1.d_t, value: 55.1 mm}
    - figure: hoist.shaft1.bearing_a.C_min
      value: 4243.6 kgf
      note: "The speed factor was rounded from 0.284 to 0.28."
    - figure: hoist.shaft1.bearing_a.L_10
      value: 22219 h
      note: "The same rounding, cubed."
    - figure: hoist.output_coupling.tau
      value: 3.7 kgf/mm2
      note: "A factor of 8 was dropped: 30.1 at the printed torque. Each of the two couplings takes half the real torque."
    - {figure: trolley.stage1.delta, value: 18.95 deg}
    - {figure: trolley.stage1.F_t, value: 68.5 kgf}
    - {figure: trolley.stage1.F_a, value: 8.09 kgf}
    - {figure: trolley.stage1.F_r, value: 23.58 kgf}
    - {figure: trolley.oil.nu_min, value: 184.17 cSt}
    - {figure: bridge.oil.nu_min, value: 197.5 cSt}
