version: 1
name: A single-phased motor cannot start
description: >
  Source: a closed form. With one line open, the forward and backward fields cancel at rest. Two phases lie in series
  across the line voltage, so each motor hums at sqrt(3) / 2 of its starting current of
  ${bridge.motor.starting_current}.
crane: 5t
only_if: not bridge.inverter
needs: contactors on the bridge
control: direct
duration: 2 s
events:
  - at: 0 s
    fault: bridge.phase_loss
  - at: 0 s
    set: {main_contactor: 1, bridge.forward: 1, bridge.brake_release: 1, bridge.speed_ref: 100 %}
expect:
  - name: the bridge stays put
    change: bridge.position
    near: 0 mm
    within: 0 mm
  - name: current
    final: bridge.motor_current
    near: ${sqrt(3) / 2 * bridge.motors * bridge.motor.starting_current * bridge.voltage_ratio}
    within: 1 %
