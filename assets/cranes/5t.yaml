# A workshop crane with single-speed motors on contactors.
# All but capacity, span and lift is assumed: typical of the size, and taken from no real machine.
version: 1
name: 5 t workshop crane on contactors
capacity: 5 t
supply:
  voltage: 400 V
  frequency: 50 Hz

hoist:
  lift: 7 m
  headroom: 0.9 m
  hook_block: 60 kg
  falls: 4
  drum_ends: 1
  sheave_loss: 1.02
  drum_diameter: 240 mm
  gears:
    - {pinion: 15, wheel: 58}
    - {pinion: 16, wheel: 57}
    - {pinion: 19, wheel: 47}
  gear_efficiency: 92 %
  inertia_factor: 1.6
  rope:
    diameter: 11 mm
    metal_area: 55 mm2
    modulus: 100 GPa
    breaking_force: 76 kN
  motor:
    power: 7.5 kW
    poles: 6
    rated_speed: 955 rpm
    rated_current: 16.3 A
    starting_current: 88 A
    starting_torque: 210 %
    pull_up_torque: 190 %
    breakdown_torque: 250 %
    efficiency: [85 %, 86.5 %, 86 %]
    power_factor: [0.60, 0.71, 0.77]
    inertia: 0.05 kg m2
  brake: {torque: 120 Nm, set_delay: 40 ms, rise_time: 40 ms, release_delay: 60 ms}
  drive: {type: contactor}

trolley:
  mass: 650 kg
  travel: [0.9 m, 15.1 m]
  wheelbase: 900 mm
  wheel_diameter: 125 mm
  axle_diameter: 40 mm
  bearing_friction: 0.015
  rolling_lever: 0.4 mm
  adhesion: 0.18
  driven_share: 100 %
  gears:
    - {pinion: 13, wheel: 79}
    - {pinion: 14, wheel: 81}
  gear_efficiency: 90 %
  inertia_factor: 8           # a flywheel fan softens the start
  motor:
    power: 0.37 kW
    poles: 4
    rated_speed: 1380 rpm
    rated_current: 1.07 A
    starting_current: 4.1 A
    starting_torque: 190 %
    pull_up_torque: 180 %
    breakdown_torque: 215 %
    efficiency: [64 %, 68 %, 69 %]
    power_factor: [0.50, 0.63, 0.72]
    inertia: 0.0009 kg m2
  brake: {torque: 1.3 Nm, set_delay: 20 ms, rise_time: 20 ms, release_delay: 30 ms}
  drive: {type: contactor}

bridge:
  span: 16 m
  mass: 4600 kg
  travel: [1.5 m, 28.5 m]
  wheel_diameter: 200 mm
  axle_diameter: 55 mm
  bearing_friction: 0.015
  rolling_lever: 0.5 mm
  adhesion: 0.18
  driven_share: 50 %
  girder:
    mass: 1900 kg
    second_moment: 7.5e8 mm4
    modulus: 210 GPa
    load_share: 50 %
  gears:
    - {pinion: 14, wheel: 77}
    - {pinion: 15, wheel: 79}
  gear_efficiency: 90 %
  inertia_factor: 10          # a flywheel, as on the trolley
  motor:
    power: 1.1 kW
    poles: 4
    rated_speed: 1410 rpm
    rated_current: 2.6 A
    starting_current: 12 A
    starting_torque: 200 %
    pull_up_torque: 185 %
    breakdown_torque: 235 %
    efficiency: [75 %, 78 %, 78 %]
    power_factor: [0.57, 0.70, 0.78]
    inertia: 0.0032 kg m2
  brake: {torque: 5 Nm, set_delay: 25 ms, rise_time: 25 ms, release_delay: 40 ms}
  drive: {type: contactor}

assumed: [
  supply, trolley,
  hoist.headroom, hoist.hook_block, hoist.falls, hoist.drum_ends, hoist.sheave_loss, hoist.drum_diameter, hoist.rope,
  hoist.gears, hoist.gear_efficiency, hoist.inertia_factor, hoist.motor, hoist.brake, hoist.drive,
  bridge.mass, bridge.travel, bridge.wheel_diameter, bridge.axle_diameter, bridge.bearing_friction, bridge.rolling_lever,
  bridge.adhesion, bridge.driven_share, bridge.girder,
  bridge.gears, bridge.gear_efficiency, bridge.inertia_factor, bridge.motor, bridge.brake, bridge.drive]
