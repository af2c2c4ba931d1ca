version: 1
name: Bridge wheels spin on an oily rail
description: >
  Oil leaves a fifth of the adhesion. Source: a closed form. The bridge gains only a = (adhesion x driven share -
  resistance) x g = ${gain}, while the motor follows its ramp of t = ${bridge.drive.ramp_up} to v =
  ${bridge.rated_speed}. So the encoder runs ahead by v (v / a - t) / 2 = ${drift}.
crane: 20t
only_if: >-
  bridge.inverter and gain > 0 m/s2 and slips_for > max(1 s + swing + 0.5 s, 1.2 * bridge.drive.ramp_up) and bridge.brake.release_delay < 0.9 s
  and bridge.middle + bridge.rated_speed * (settled + 1 s) < bridge.forward_slow
needs: an inverter on the bridge, and a ramp that makes the wheels spin for longer than a swing of the hook
let:
  gain: (0.2 * bridge.adhesion * bridge.driven_share - bridge.resistance) * gravity
  slips_for: bridge.rated_speed / gain
  swing: ceil(swing_period / 0.1 s) * 0.1 s
  settled: max(9 s, slips_for + swing + 1 s)
  drift: bridge.rated_speed * (slips_for - bridge.drive.ramp_up) / 2
start:
  hook: 100 %
duration: ${settled + 1 s}
events:
  - at: 0 s
    fault: oily_rail
    value: 80 %
    set: {pendant.bridge: 100 %}
expect:
  - name: speed gained in ${swing}, one swing of the hook
    change: bridge.speed
    from: 1 s
    to: ${1 s + swing}
    near: ${gain * swing}
    within: 2 %
  - name: the encoder has drifted
    only_if: not bridge.elastic   # or else the shaft's ringing lets the wheels catch early
    always: abs(bridge.encoder - bridge.position - ${drift}) < ${max(20 mm, 0.03 * drift)}
    from: ${settled}
  - name: the wheels grip again
    final: bridge.wheel_slip
    near: 0 m/s
    within: 0 m/s
