version: 1
name: The bridge can be inched
only_if: ${bridge.inverter}
start:
  load: ${0.5 * capacity} kg
duration: ${3 + bridge.release_time} s
events:
  - {at: 0.5 s, set: {pendant.start: 1}}
  - {at: 0.9 s, set: {pendant.start: 0}}
  - {at: 1.5 s, set: {pendant.bridge: 5 %}}
expect:
  - name: it creeps
    failure: the bridge was not creeping with its lever at 5 %
    final: bridge.speed
    near: ${0.05 * bridge.rated_speed} m/s
    within: 20 %
  - name: the hoist rests
    only_if: ${one_motion}
    never: hoist.brake_open
