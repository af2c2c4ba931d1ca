version: 1
name: Too much inching overheats the hoist motor
description: >
  Each press starts the motor across the line at 4.6 times its rated current, against a brake that
  takes 0.39 s to open. The thermistor trips at 155 degC.
crane: 20t
control: direct
set:
  hoist.drive.type: contactor
start:
  hook: 3 m
  load: 20 t
  motor_temperature: 100 degC
duration: 120 s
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
    near: 155 degC
    within: 1 K
