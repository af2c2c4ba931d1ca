version: 1
name: Sway on 2.5 m of rope, without anti-sway
description: >-
  The baseline for anti-sway-short. Two ramps of a = 0.169 m/s2 and R = 2 s, begun T = 9.8 s apart
  (the first waits for the brake), leave 4 a/g |sin(w R/2) sin(w T/2)| = 3.33 deg on an undamped
  pendulum of 4.43 m. The bound is 90 % of that, rounded down.
start:
  bridge: 10 m
  hook: 9 m
  load: 10 t
duration: 35 s
events:
  - at: 0 s
    set: {pendant.bridge: 100 %}
  - at: 10 s
    set: {pendant.bridge: 0 %}
expect:
  - name: the bridge travels for 9.8 s at 0.339 m/s
    change: bridge.position
    near: 3.32 m
    within: 3 %
  - name: the load is left swinging
    residual_sway: sway.x
    from: 21 s
    at_least: 2.9 deg
