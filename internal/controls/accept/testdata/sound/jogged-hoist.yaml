version: 1
name: 32t-mill/builtin/polled
description: The brake's opening from one jog reaches the controller during the next, and its setting then looks like a fault.
crane: 32t-mill
start:
  powered: false
duration: 11 s
events:
  - {at: 0.5 s, set: {pendant.start: 1}}
  - {at: 0.9 s, set: {pendant.start: 0}}
  - {at: 1.5 s, set: {pendant.hoist: -100 %}}
  - {at: 2.5 s, set: {pendant.hoist: 25 %}}
  - {at: 3.71 s, set: {pendant.hoist: 0 %}}
  - {at: 3.81 s, set: {pendant.hoist: -25 %}}
