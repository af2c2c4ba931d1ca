version: 1
name: One work cycle with the rated load
description: >
  Lift 20 t off the floor, carry it across and along the hall, bring it back and set it down.
  "cranetwin check --loads work-cycle" turns it into the life of rope, bearings and brakes.
crane: 20t
start:
  bridge: 10 m
  trolley: 3 m
  load: 20 t
  slack: 0.1 m
duration: 170 s
events:
  - {at: 0 s, set: {pendant.hoist: 20 %}}    # take the weight gently
  - {at: 6 s, set: {pendant.hoist: 100 %}}
  - {at: 26 s, set: {pendant.hoist: 0 %}}
  - {at: 30 s, set: {pendant.trolley: 100 %, pendant.bridge: 100 %}}
  - {at: 65 s, set: {pendant.trolley: 0 %, pendant.bridge: 0 %}}
  - {at: 75 s, set: {pendant.trolley: -100 %, pendant.bridge: -100 %}}
  - {at: 110 s, set: {pendant.trolley: 0 %, pendant.bridge: 0 %}}
  - {at: 125 s, set: {pendant.hoist: -100 %}}
  - {at: 144 s, set: {pendant.hoist: -20 %}}
  - {when: load_cell < 100 kg and hoist.speed < -0.01 m/s, set: {pendant.hoist: 0 %}}
expect:
  - name: the load is lifted clear
    max: load.z
    at_least: 3 m
  - name: and ends on the floor
    final: load.grounded
    at_least: 1
