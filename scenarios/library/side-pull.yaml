version: 1
name: Side pull drags the load and swings it
description: >
  The load stands d = ${aside} to one side of the hook, and is dragged as it comes off the floor. Sources: a closed
  form, and a limit of our own. Friction only takes energy away, so it swings no further out than it started, but for
  its rocking under the hook: d x sling / rope = ${rocking}. The other bound is not derived: we ask that it swings
  through plumb, and on a hoist of 10 m/min or more, d / 2 beyond.
crane: 20t
only_if: hoist.clear_height + 2 s * hoist.rated_speed < hoist.forward_slow
needs: room to lift the load clear
let:
  aside: 0.6 m * min(hoist.lift / 10 m, 1)
  rocking: aside * start.sling / (hoist.drum_height - start.sling)
  ends: max(20 s, hoist.steady_time + 0.2 m / hoist.rated_speed + 4 * pi * sqrt(hoist.drum_height / gravity))
start:
  load: 25 %
  sling: ${fitting_sling}
  slack: 0.05 m
  load_at: ["${bridge.middle + aside}", "${trolley.middle}"]
duration: ${ends}
events:
  - at: 0 s
    set: {pendant.hoist: 100 %}
expect:
  - name: it swings through plumb, short of its mirror image
    min: load.x
    at_least: ${bridge.middle - aside - rocking}
    at_most: ${bridge.middle - aside * if(hoist.rated_speed >= 10 m/min, 0.5, 0)}
  - name: it is off the floor
    final: load.grounded
    near: 0
