version: 1
name: ${start.load} swings freely
description: >
  The load is released from 1 deg with the brakes set. Source: a closed form. It passes plumb after a quarter of the
  period 2 pi sqrt(L / g) = ${swing_period}, with L = ${swing_length} to the centre of mass. Its pull, m g sin(1 deg)
  = ${0 N + pull}, is less than the bridge's brake and wheels hold.
crane: 20t
only_if: swing_spread < 0.01 and bridge.play < 0.005 * swing_length * sin(1 deg) and pull < bridge.total_brake / bridge.driven_lever + bridge.steady_torque / bridge.driving_lever
needs: a rope that is long beside the load, and a bridge brake that holds against the swing, with little backlash
let:
  pull: hanging_mass * gravity * sin(1 deg)
start:
  hook: ${max(hoist.middle, hoist.clear_height)}
  load: 100 %
  sling: ${fitting_sling}
  sway_x: 1 deg
duration: 30 s
expect:
  - name: quarter period
    time_until: load.x <= ${start.bridge}
    near: ${swing_period / 4}
    within: 1 %
  - name: the bridge is held
    only_if: not bridge.elastic   # or else it rocks on its shafts
    change: bridge.position
    near: 0 mm
    within: 0 mm
