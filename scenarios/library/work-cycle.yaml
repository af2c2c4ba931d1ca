version: 1
name: One work cycle with ${start.load}
description: >
  Lift the load off the floor, carry it across and along the hall, bring it back and set it down. "cranetwin check
  --loads work-cycle" turns it into the life of rope, bearings and brakes. Source: a limit of our own. The load must
  rise by 88 % of ${up} at ${hoist.steady_speed}, which leaves room for ramps and stretch, and end on the floor. On
  contactors the 0.1 m of slack comes off that.
crane: 20t
let:
  creep: hoist.rated_speed * if(hoist.inverter, 0.2, 1)
  take_up: if(hoist.inverter, 6 s, 0 s)
  up: max(min(20 s, (hoist.forward_slow - hoist.clear_height - 6 s * creep) / hoist.rated_speed), 2 s)
  across: max(min(35 s, (trolley.forward_slow - start.trolley) / trolley.rated_speed, (bridge.forward_slow - start.bridge) / bridge.rated_speed), 1 s)
  out_at: take_up + up + 4 s
  back_at: out_at + across + 10 s
  down_at: back_at + across + 15 s
start:
  bridge: ${max(min(10 m, bridge.middle), bridge.reverse_slow)}
  trolley: ${max(min(3 m, trolley.middle), trolley.reverse_slow)}
  load: 100 %
  sling: ${fitting_sling}
  slack: 0.1 m
duration: ${down_at + up + 25 s}
events:
  - {at: 0 s, set: {pendant.hoist: 20 %}}    # take the weight gently
  - {at: "${take_up}", set: {pendant.hoist: 100 %}}
  - {at: "${take_up + up}", set: {pendant.hoist: 0 %}}
  - {at: "${out_at}", set: {pendant.trolley: 100 %, pendant.bridge: 100 %}}
  - {at: "${out_at + across}", set: {pendant.trolley: 0 %, pendant.bridge: 0 %}}
  - {at: "${back_at}", set: {pendant.trolley: -100 %, pendant.bridge: -100 %}}
  - {at: "${back_at + across}", set: {pendant.trolley: 0 %, pendant.bridge: 0 %}}
  - {at: "${down_at}", set: {pendant.hoist: -100 %}}
  - {at: "${down_at + up - 1 s}", set: {pendant.hoist: -20 %}}
  - {when: load_cell < capacity / 200 and hoist.speed < -0.06 * hoist.rated_speed, set: {pendant.hoist: 0 %}}
expect:
  - name: the load is lifted clear
    max: load.z
    at_least: ${max(0.88 * up * hoist.steady_speed - 0.1 m * if(hoist.inverter, 0, 1), 1 mm)}
  - name: and ends on the floor
    final: load.grounded
    at_least: 1
