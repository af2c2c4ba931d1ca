version: 1
name: 32t-mill/builtin/direct
description: The proof of torque is lost while the brake opens. The hoist must still cut its resistors out, or stop.
crane: 32t-mill
start:
  powered: false
duration: 5 s
events:
  - {at: 0.5 s, set: {pendant.start: 1}}
  - {at: 0.9 s, set: {pendant.start: 0}}
  - {at: 1.5 s, set: {pendant.hoist: 100 %}}
  - {at: 2 s, set: {pendant.hoist: -100 %}}
  - {at: 2.5 s, force: {hoist.torque_proven: 0}}
