version: 1
name: Two-blocking breaks a worn rope
description: >
  With the final limit bridged, the hook block strikes the trolley, a worn rope breaks, and the block falls. Sources:
  the crane file, and a closed form. The strike is ${hoist.two_block} above the top of the lift. The rope breaks at
  ${worn}, of which the last sample may miss one millisecond's gain, ${0 kN + step}. The fall from h =
  ${hoist.lift + hoist.two_block} takes sqrt(2 h / g).
crane: 20t
only_if: hoist.hook_block * gravity * 2 < hoist.falls * worn
needs: a hoist that can pull well more than its hook block
let:
  # Of one rope: twice its share of the capacity, or less if the motor could not pull that.
  worn: min(20 kN/t * capacity, if(hoist.inverter, hoist.drive.torque_limit, hoist.motor.pull_up_torque) * 0.97 * hoist.rated_torque * hoist.gear_efficiency / hoist.radius) / hoist.falls
  fall: sqrt(2 * (hoist.lift + hoist.two_block) / gravity)
  # What the tension gains between two samples, on the short rope.
  step: hoist.rope.modulus * hoist.rope.metal_area / (hoist.headroom - hoist.two_block) * hoist.rated_speed * 1 ms
control: direct
set:
  hoist.rope.breaking_force: ${worn}
start:
  hook: 100 %
duration: ${max(10 s, hoist.steady_time + (hoist.two_block + worn * hoist.falls / hoist.stiffness) / hoist.rated_speed + fall)}
events:
  - at: 0 s
    set: {pendant.bypass: 1}
  - at: 0 s
    set: {main_contactor: 1, hoist.forward: 1, hoist.brake_release: 1, hoist.speed_ref: 100 %}
  - name: strike
    when: hoist.two_blocked
  - name: break
    when: hoist.rope_broken
expect:
  - name: the block strikes at its height
    final: hoist.position
    to: strike
    near: ${hoist.lift + hoist.two_block}
    within: 2 mm
  - name: the rope breaks at its breaking force
    max: hoist.rope_tension
    at_least: ${0.99 * worn - step}
    at_most: ${1.01 * worn}
  - name: the hook falls freely, in sqrt(2 h / g)
    time_until: hook.z < 0.01 m
    from: break
    near: ${fall}
    within: 3 %
