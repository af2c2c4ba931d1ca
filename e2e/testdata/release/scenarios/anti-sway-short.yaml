version: 1
name: Anti-sway on 2.5 m of rope
description: >-
  The example program shapes a bridge move. The same move in anti-sway-short-off leaves
  at least 2.9 deg of sway, and a tenth of that is allowed here.
program: anti-sway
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
  - name: the sway is cut by at least 90 %
    residual_sway: sway.x
    from: 21 s
    at_most: 0.29 deg
