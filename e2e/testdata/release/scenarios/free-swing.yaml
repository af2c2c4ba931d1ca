version: 1
name: The rated load swings freely
description: >
  Released from 1 deg with the brakes set, the load passes plumb after a quarter of the period 2
  pi sqrt(L / g), with L = 8.47 m to the centre of mass.
crane: 20t
start:
  hook: 5 m
  load: 20 t
  sway_x: 1 deg
duration: 30 s
expect:
  - name: quarter period
    time_until: load.x <= 20 m
    near: 1.459 s
    within: 1 %
  - name: the bridge is held
    change: bridge.position
    near: 0 mm
    within: 0 mm
