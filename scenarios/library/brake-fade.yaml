version: 1
name: A dragging brake fades until ${start.load} runs away
description: >
  The brake stays shut while the hoist lowers through it, and heats. Source: the crane file. By it, the brake's
  ${hoist.total_brake} fall linearly from ${hoist.brake.fade_start} to ${hoist.brake.faded_torque} at
  ${hoist.brake.fade_end}. The load needs ${hoist.lowering_torque}, so when the supply is cut at the end of the fade,
  it slides to the floor.
crane: 20t
only_if: >-
  hoist.inverter and faded < 0.95 * hoist.lowering_torque and hoist.total_brake - hoist.lowering_torque < hoist.rated_torque
  and warm_after > steady_at + 5 s and hot_after * hoist.rated_speed < hoist.lift - hoist.clear_height and hot_after < hoist.brake.cooling_time / 10
needs: an inverter that can drag the brake, a lift that is long enough to fade it, and a load that the faded brake cannot hold
let:
  steady_at: max(5 s, hoist.steady_time)
  faded: hoist.brake.faded_torque * hoist.total_brake
  halfway: (hoist.brake.fade_start + hoist.brake.fade_end) / 2
  rise: hoist.total_brake * hoist.motor.rated_speed / (hoist.motors * hoist.brake.heat_capacity)
  warm_after: (hoist.brake.fade_start - ambient) / rise
  hot_after: warm_after + (hoist.brake.fade_end - hoist.brake.fade_start) / rise * 2 / (1 + hoist.brake.faded_torque)
control: direct
start:
  hook: 100 %
  load: 100 %
  sling: ${fitting_sling}
duration: ${max(80 s, hoist.lift / hoist.rated_speed + 10 s)}
events:
  - at: 0 s
    set: {main_contactor: 1, hoist.reverse: 1, hoist.speed_ref: 100 %}
  - name: warm
    when: hoist.brake_temperature >= ${halfway}
  - name: hot
    when: hoist.brake_temperature >= ${hoist.brake.fade_end}
    set: {pendant.estop: 1}
expect:
  - name: full torque while cool
    mean: hoist.brake_torque
    from: ${steady_at}
    to: ${steady_at + 5 s}
    near: ${hoist.total_brake}
    within: 0.5 %
  - name: three quarters at ${halfway}
    only_if: hoist.brake.faded_torque == 50 %
    final: hoist.brake_torque
    to: warm
    near: ${0.75 * hoist.total_brake}
    within: 0.5 %
  - name: half at ${hoist.brake.fade_end}
    only_if: hoist.brake.faded_torque == 50 %
    final: hoist.brake_torque
    to: hot
    near: ${faded}
    within: 0.5 %
  - name: the load ends on the floor
    final: load.grounded
    near: 1
