version: 1
name: Too much inching overheats the hoist motor
description: >
  Each press starts the motor across the line at ${hoist.motor.starting_current / hoist.motor.rated_current} times its
  rated current, against a brake that stays shut. Source: the crane file. By it the thermistor trips at
  ${hoist.motor.trip_temperature}, and code 2 of hoist.trip stands for temperature. When it trips is not checked.
crane: 20t
only_if: stalls and heat > 2 * 55 K
needs: a brake that all but stalls the loaded motor, and a starting current that heats it quickly
let:
  spare: hoist.motor.starting_torque * hoist.rated_torque * hoist.voltage_ratio^2 - hoist.total_brake - hoist.steady_torque
  stalls: spare * 0.6 s < hoist.inertia * hoist.motor.rated_speed   # it gets no more than half way to its speed in a press
  # The winding's lead over the frame: a quarter of its rated rise, by the square of the current, for 3/8 of the time.
  heat: hoist.motor.temperature_rise / 4 * (hoist.motor.starting_current / hoist.motor.rated_current)^2 * 3 / 8
control: direct
set:
  hoist.drive.type: contactor
start:
  hook: ${max(min(3 m, hoist.lift / 2), hoist.clear_height)}
  load: 100 %
  sling: ${fitting_sling}
  motor_temperature: ${hoist.motor.trip_temperature - 55 K}
duration: ${max(120 s, 2 * hoist.motor.winding_time)}
events:
  - name: press
    at: 0 s
    every: 0.8 s
    set: {main_contactor: 1, hoist.forward: 1}
  - after: press
    delay: 0.3 s
    set: {hoist.forward: 0}
expect:
  - name: the drive trips on temperature
    final: hoist.trip
    near: 2
  - name: the winding is protected
    max: hoist.motor_temperature
    near: ${hoist.motor.trip_temperature}
    within: 1 K
