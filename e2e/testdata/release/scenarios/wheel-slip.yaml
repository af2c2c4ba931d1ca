version: 1
name: Bridge wheels spin on an oily rail
description: >
  Oil leaves a fifth of the adhesion. The bridge gains only (adhesion x driven share - resistance)
  x weight / mass, while the motor follows its 2 s ramp, so the encoder runs ahead by v (v / a - 2
  s) / 2.
crane: 20t
start:
  hook: 10 m
duration: 10 s
events:
  - at: 0 s
    fault: oily_rail
    value: 80 %
    set: {pendant.bridge: 100 %}
expect:
  - name: speed gained in 2.5 s, one swing of the hook
    change: bridge.speed
    from: 1 s
    to: 3.5 s
    near: 0.1596 m/s
    within: 2 %
  - name: the encoder has drifted
    always: abs(bridge.encoder - bridge.position - 0.5593 m) < 20 mm
    from: 9 s
  - name: the wheels grip again
    final: bridge.wheel_slip
    near: 0 m/s
    within: 0 m/s
