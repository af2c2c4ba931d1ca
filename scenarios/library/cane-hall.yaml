version: 1
name: Cane hall
description: >-
  What "cranetwin run" opens: the crane in the mill's cane hall with an empty hook, three wagons to unload on to the
  feed table, and a test weight. Source: statics. Nothing acts on the crane, so nothing may move.
hall: cane-hall
duration: 2 s
expect:
  - name: left alone, the hook stays where it is
    change: hook.z
    near: 0 mm
    within: 0.1 mm
