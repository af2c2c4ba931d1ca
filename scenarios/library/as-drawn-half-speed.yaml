version: 1
name: As drawn, the hook runs at half speed
description: >
  The original design, the hand calculation that the 20 t cranes come from, prints 9.82 m/min. Source: a closed form.
  With its five gear stages and a reeving ratio of 4, the hook runs at 1450 rpm / 103.2 x pi x 0.45 m / 4 = 4.97
  m/min.
crane: 20t-as-drawn
only_if: capacity == 20 t and hoist.drum_diameter == 450 mm and hoist.falls == 8 and abs(hoist.ratio - 103.2) < 0.1
needs: the hoist of 20t-as-drawn
start:
  hook: 4 m
  load: 5 t
duration: 7 s
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
expect:
  - name: hook speed
    mean: hoist.speed
    from: 5 s
    near: 4.97 m/min
    within: 0.5 %
