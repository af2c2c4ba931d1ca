version: 1
name: Raising ${start.load} through a 20 % voltage dip
description: >
  Source: a closed form. Kloss's formula gives the slip as sb (k - sqrt(k^2 - 1)), where sb =
  ${100 % * breakdown_slip} is the slip at breakdown, and k is breakdown torque over load torque. Torque goes with the
  square of the voltage, so the dip takes k from ${before} to 0.64 of that, ${during}. Synchronous speed is
  ${hoist.synchronous_speed}.
crane: 5t
only_if: not hoist.inverter and breakdown_slip < 0.6 and load < 0.6 * hoist.motor.breakdown_torque and highest_start > hoist.clear_height
needs: a hoist on contactors whose motor follows Kloss's formula and has the torque for the dip, and room for ${2 * stage + 1 s} at full speed
let:
  steady_at: max(2 s, hoist.steady_time)
  stage: steady_at + 2 s
  highest_start: hoist.forward_slow - hoist.steady_speed * (2 * stage + 1 s)
  peak: hoist.motor.breakdown_torque
  breakdown_slip: (1 - hoist.top_speed / (hoist.synchronous_speed * hoist.radius)) * (peak + sqrt(peak^2 - 1))
  load: hoist.steady_torque / (hoist.rated_torque * hoist.voltage_ratio^2)
  before: peak / load
  during: 0.64 * before
start:
  hook: ${max(min(3 m, highest_start), hoist.clear_height)}
  load: 100 %
  sling: ${fitting_sling}
duration: ${2 * stage + 1 s}
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
  - at: ${stage}
    fault: voltage_dip
    value: 20 %
expect:
  - name: speed before
    mean: hoist.motor_speed
    from: ${steady_at}
    to: ${stage}
    near: ${hoist.synchronous_speed * (1 - breakdown_slip * (before - sqrt(before^2 - 1)))}
    within: 0.2 %
  - name: speed in the dip
    mean: hoist.motor_speed
    from: ${stage + steady_at}
    near: ${hoist.synchronous_speed * (1 - breakdown_slip * (during - sqrt(during^2 - 1)))}
    within: 0.2 %
