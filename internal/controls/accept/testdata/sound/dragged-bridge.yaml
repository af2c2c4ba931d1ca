version: 1
name: 10t-two-speed/crane.st/polled
description: A side pull drags the bridge forward, and its motor is switched to reverse a second time.
crane: 10t-two-speed
start:
  powered: false
  load: 7900 kg
  sling: 2 m
  hook: 4.232 m
  trolley: 2.53 m
  bridge: 33.921 m
duration: 124 s
events:
  - {at: 0.8 s, set: {pendant.start: 1}}
  - {at: 1.2 s, set: {pendant.start: 0}}
  - {at: 2.2 s, set: {pendant.bridge: -48 %, pendant.hoist: -100 %}}
  - {at: 3.3 s, force: {load_cell: -130 kg}}
  - {at: 5.29 s, set: {pendant.hoist: 0 %}}
  - {at: 6.79 s, set: {pendant.bridge: 0 %, pendant.start: 1}}
  - {at: 7.19 s, set: {pendant.start: 0}}
  - {at: 7.49 s, set: {pendant.hoist: -64 %}}
  - {at: 9.05 s, release: load_cell}
  - {at: 9.05 s, set: {pendant.hoist: 0 %}}
  - {at: 10.05 s, set: {pendant.bridge: 100 %}}
  - {at: 16.2 s, force: {bridge.forward_limit_ok: 0}}
  - {at: 16.2 s, set: {pendant.hoist: -100 %}}
  - {at: 20.21 s, set: {pendant.hoist: 50 %}}
  - {at: 23.58 s, release: bridge.forward_limit_ok}
  - {at: 23.58 s, set: {pendant.hoist: 0 %, pendant.bridge: 0 %}}
  - {at: 23.68 s, set: {pendant.hoist: -100 %}}
  - {at: 29.78 s, set: {pendant.hoist: 0 %}}
  - {at: 30.18 s, set: {pendant.bridge: -25 %}}
  - {at: 30.18 s, force: {bridge.reverse_limit_ok: 0}}
  - {at: 32.18 s, release: bridge.reverse_limit_ok}
  - {at: 33.71 s, set: {pendant.bridge: 0 %}}
  - {at: 34.41 s, set: {pendant.estop: 1}}
  - {at: 34.81 s, set: {pendant.estop: 0}}
  - {at: 35.71 s, set: {pendant.start: 1}}
  - {at: 36.11 s, set: {pendant.start: 0}}
  - {at: 38.74 s, set: {pendant.hoist: -62 %}}
  - {at: 39.74 s, force: {load_cell: -130 kg}}
  - {at: 39.74 s, set: {pendant.hoist: -100 %}}
  - {at: 41.73 s, release: load_cell}
  - {at: 41.73 s, set: {pendant.hoist: 0 %}}
  - {at: 42.13 s, set: {pendant.estop: 1}}
  - {at: 42.53 s, set: {pendant.estop: 0}}
  - {at: 43.03 s, set: {pendant.start: 1}}
  - {at: 43.43 s, set: {pendant.start: 0}}
  - {at: 44.43 s, set: {pendant.hoist: -100 %}}
  - {at: 54.89 s, set: {pendant.hoist: 0 %}}
  - {at: 55.59 s, set: {pendant.estop: 1}}
  - {at: 55.99 s, set: {pendant.estop: 0}}
  - {at: 59.49 s, set: {pendant.start: 1}}
  - {at: 59.89 s, set: {pendant.start: 0}}
  - {at: 61.19 s, set: {pendant.estop: 1}}
  - {at: 61.59 s, set: {pendant.estop: 0}}
  - {at: 62.09 s, set: {pendant.start: 1}}
  - {at: 62.49 s, set: {pendant.start: 0}}
  - {at: 63.49 s, set: {pendant.bridge: 15 %}}
  - {at: 65.63 s, fault: bridge.welded_contactor}
  - {at: 65.63 s, fault: welded_contactor}
  - {at: 65.63 s, set: {pendant.bridge: 0 %}}
  - {at: 76.35 s, set: {pendant.start: 1}}
  - {at: 76.75 s, set: {pendant.start: 0, pendant.estop: 1}}
  - {at: 77.25 s, clear: bridge.welded_contactor}
  - {at: 77.25 s, clear: welded_contactor}
  - {at: 77.25 s, set: {pendant.estop: 0}}
  - {at: 78.4 s, set: {pendant.start: 1}}
  - {at: 78.8 s, set: {pendant.start: 0}}
  - {at: 79.8 s, set: {pendant.bridge: 100 %}}
  - {at: 81.44 s, set: {pendant.bridge: -25 %, pendant.hoist: -100 %}}
  - {at: 106.44 s, set: {pendant.hoist: 0 %, pendant.bridge: 0 %}}
  - {at: 109.44 s, set: {pendant.hoist: 100 %}}
  - {at: 120.54 s, set: {pendant.bridge: -100 %}}
  - {at: 122.17 s, set: {pendant.bridge: 0 %}}
  - {at: 122.33 s, set: {pendant.bridge: 100 %}}
  - {at: 122.49 s, set: {pendant.bridge: 0 %}}
  - {at: 122.57 s, set: {pendant.bridge: 100 %}}
  - {at: 122.63 s, set: {pendant.bridge: 0 %}}
  - {at: 122.81 s, set: {pendant.bridge: -100 %}}
