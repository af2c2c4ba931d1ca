version: 1
order: 110
name:
  en: "Emergency: slipping brake"
  id: "Darurat: rem selip"
brief:
  en: >-
    If a load sinks while you are not lowering it, the hoist brake is failing. The emergency stop
    cannot help, for it leaves the load to that same brake. Stop travelling, warn everyone, and lower
    the load under power on to clear floor: the motor will hold it back.
  id: >-
    Jika beban merosot padahal tidak sedang diturunkan, berarti rem angkat gagal. Stop darurat tidak
    menolong, sebab beban justru diserahkan kepada rem itu. Hentikan perjalanan, peringatkan semua orang,
    lalu turunkan beban dengan motor ke lantai yang kosong: motor akan menahan lajunya.
site: {at: [23 m, 6.2 m], size: ["${way}", 0 m, 4.3 m], margin: [1.5 m, 1.3 m]}
only_if: hoist.can_sink
needs: a hoist whose gears do not hold the load by themselves
let:
  way: min(20 m, 0.6 * (bridge.forward_limit - bridge.reverse_limit))
  x0: site_x - way / 2 * along / 1 m
  onward: along / up
  # With this much of the brake left, the load sinks slowly enough to be caught.
  left: max(hoist.lowering_torque - 0.012 m/s2 * hoist.inertia / hoist.radius, 0.5 * hoist.lowering_torque) / hoist.total_brake
par_time: ${90 s * pace}
aids: [landing_mark]
scenario:
  hall: cane-hall
  set: {controller.self_checks: false}  # or the controller would catch the load before the trainee saw it sink
  start:
    bridge: ${x0}
    trolley: ${site_y}
    hook: ${4.2 * up}
    load: ${0.6 * safe_load}
    load_kind: crate
    load_size: ["${1.6 * up}", "${1.4 * up}", "${1.2 * up}"]
    sling: ${2 * up}
circles:
  - {at: ["${2 * site_x - x0}", "${site_y}"], radius: 0.8 m}
steps:
  - say:
      en: Sound the horn and carry the crate along the hall to the circle. Keep an eye on its height.
      id: Bunyikan klakson dan bawa peti menyusuri gedung ke lingkaran. Awasi terus ketinggiannya.
    until: (bridge.position - x0) / along > 1.5 + 2 * abs(draw1) and not hoist.brake_open and load.z > 1.6 * up
  - fault: hoist.brake_worn
    value: ${100 % * (1 - left)}
    until: hoist.speed < -1.5 m/min and not hoist.brake_open or load.grounded
  - say:
      en: The load is sinking! Stop travelling, sound the horn, and lower it slowly under power ({hoist_down}).
      id: Beban merosot! Hentikan perjalanan, bunyikan klakson, lalu turunkan pelan-pelan dengan motor ({hoist_down}).
    until: horn
    optional: true
    allow: &urgent [sway, side_pull, shock_load, landing_speed]
    never:
      - when: load.grounded
        reason:
          en: Did not sound the horn to clear the floor
          id: Tidak membunyikan klakson agar orang menjauh
      - &power-cut
        name: power cut
        only_if: not hoist.two_brakes
        when: pendant.estop and not load.grounded
        fails: true
        reason:
          en: Cut the power and left the load to a failing brake
          id: Memutus daya sehingga beban hanya ditahan rem yang gagal
      - &travelled-on
        name: travelled on
        when: abs(pendant.bridge) + abs(pendant.trolley) > 0 % and not load.grounded
        for: 6 s
        in_all: true
        fails: true
        reason:
          en: Travelled on while the load was sinking
          id: Terus berjalan padahal beban merosot
      - &hoisted
        name: hoisted
        when: pendant.hoist > 0 % and not load.grounded
        for: 4 s
        in_all: true
        fails: true
        reason:
          en: Hoisted a load that the brake could not hold
          id: Menaikkan beban yang tidak dapat ditahan oleh rem
      - &dropped
        only_if: hoist.inverter
        when: pendant.hoist < -60 % and load.z < 0.6 * up + 0.05 m and not load.grounded
        reason:
          en: Ran the load into the floor at full speed
          id: Menurunkan beban ke lantai dengan kecepatan penuh
  - until: load.grounded and load_cell < 0.05 * safe_load
    allow: *urgent
    never: [*power-cut, *travelled-on, *hoisted, *dropped]
  - say:
      en: The load is down. Press the emergency stop ({estop}) and take the crane out of service.
      id: Beban sudah di lantai. Tekan stop darurat ({estop}) dan nyatakan derek tidak boleh dipakai.
    until: pendant.estop and load.grounded
    never:
      - name: lifted again
        when: not load.grounded
        for: 0.5 s
        fails: true
        reason:
          en: Lifted the load again on a brake that had failed
          id: Mengangkat beban lagi padahal remnya sudah gagal
demonstration:
  - do: horn
  - {name: set off, hold: {bridge: "${onward * if(bridge.wound_rotor, 20 %, 40 %)}"}, until: hoist.speed < -1.5 m/min}
  - {name: lower, hold: {horn: on, hoist: -30 %}, for: 2 s}
  - {name: down, do: land, speed: 30 %}
  - {name: switch off, do: estop}
wrong_ways:
  - {name: Lets it sink, fails: emergency, after: set off, moves: [{hold: {horn: on}, until: load.grounded}, {for: 5 s}], then: switch off}
  - {name: Presses the emergency stop, only_if: not hoist.two_brakes, fails: power cut, after: set off, then: switch off}
  - {name: Travels on, fails: travelled on, after: set off, moves: [{hold: {bridge: "${onward * 20 %}"}, for: 7 s}], then: lower}
  - {name: Holds it up with the hoist, fails: hoisted, after: set off, moves: [{hold: {hoist: 10 %, horn: on}, for: 5 s}], then: lower}
  - {name: Lifts it again, only_if: hoist.inverter, fails: lifted again, after: down, moves: [{do: take_up}, {hold: {hoist: 30 %}, for: 2 s}], then: switch off}
