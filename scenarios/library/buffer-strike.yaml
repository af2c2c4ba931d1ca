version: 1
name: Bridge coasts into its buffer at 20 % speed
description: >
  There is no brake and no damping. Source: a closed form. The spring k = ${0 kN/mm + k} and the rolling resistance R
  = ${0 N + rolling} take the kinetic energy of bridge and rotor: k x^2 / 2 + R x = M v^2 / 2, with v = ${speed} and M
  = ${mass}, which includes the rotor's eta J / r^2. So x = ${0 mm + squeeze}, and the force is k x. The mean
  deceleration v^2 / 2x is ${speed^2 / (2 * squeeze)}; the US rule allows 0.914.
crane: 20t
only_if: bridge.inverter and squeeze < bridge.buffer.stroke and bridge.travel.1 - bridge.travel.0 > run_up
needs: an inverter on the bridge to run at 20 %, and a buffer with the stroke for it
let:
  speed: 0.2 * bridge.rated_speed
  run_up: max(1 m, speed * bridge.steady_time)
  mass: bridge.moving_mass + bridge.inertia / (bridge.radius * bridge.driving_lever)
  rolling: bridge.steady_torque / bridge.driving_lever
  k: bridge.buffer.stiffness
  squeeze: (sqrt(rolling^2 + k * mass * speed^2) - rolling) / k
control: direct
set:
  bridge.brake.torque: 0 Nm
  bridge.buffer.damping: 0 %
start:
  bridge: ${bridge.travel.1 - run_up}
  hook: ${min(1 m, hoist.lift)}
duration: ${max(20 s, run_up / speed + 3 s + mass * speed / rolling)}
events:
  - at: 0 s
    set: {main_contactor: 1, bridge.forward: 1, bridge.brake_release: 1, bridge.speed_ref: 20 %}
  - name: contact
    when: bridge.position >= ${bridge.travel.1}
    fault: supply_loss
expect:
  - name: compression
    max: bridge.position
    near: ${bridge.travel.1 + squeeze}
    within: ${0 mm + 0.03 * squeeze}
  - name: buffer force
    max: bridge.buffer_force
    near: ${0 kN + k * squeeze}
    within: 3 %
  - name: the bridge comes to rest
    final: bridge.speed
    near: 0 m/s
    within: 0.1 mm/s
