# The sizes that "cranetwin new" chooses from, and the typical figures that it starts from.
# The typical figures are ours: they are of the right order, and are no maker's.

# Starts are whole ones, from rest to full speed: three in each work cycle.
duties:
  - {group: M1, fem: 1Dm, duty_factor: 15 %, starts_per_hour: 45}
  - {group: M2, fem: 1Cm, duty_factor: 20 %, starts_per_hour: 60}
  - {group: M3, fem: 1Bm, cmaa: A, duty_factor: 25 %, starts_per_hour: 75}
  - {group: M4, fem: 1Am, cmaa: B, duty_factor: 30 %, starts_per_hour: 90}
  - {group: M5, fem: 2m, cmaa: C, duty_factor: 40 %, starts_per_hour: 120}
  - {group: M6, fem: 3m, cmaa: D, duty_factor: 50 %, starts_per_hour: 150}
  - {group: M7, fem: 4m, cmaa: E, duty_factor: 60 %, starts_per_hour: 180}
  - {group: M8, fem: 5m, cmaa: F, duty_factor: 60 %, starts_per_hour: 240}

# By capacity. Speeds are those of hoist, trolley and bridge.
classes:
  - {up_to: 2 t, falls: 2, speeds: [8 m/min, 20 m/min, 32 m/min]}
  - {up_to: 12.5 t, falls: 4, speeds: [5 m/min, 20 m/min, 32 m/min]}
  - {up_to: 40 t, falls: 8, speeds: [4 m/min, 20 m/min, 32 m/min]}
  - {up_to: 100 t, falls: 12, speeds: [3.2 m/min, 16 m/min, 25 m/min]}
  - {up_to: 200 t, falls: 16, speeds: [2 m/min, 12.5 m/min, 20 m/min]}
  - {up_to: 10000 t, falls: 24, speeds: [1.6 m/min, 10 m/min, 16 m/min]}

falls: [1, 2, 4, 8, 12, 16, 24, 32]
ropes: [4 mm, 5 mm, 6 mm, 7 mm, 8 mm, 9 mm, 10 mm, 11 mm, 12 mm, 13 mm, 14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 24 mm, 26 mm,
  28 mm, 32 mm, 36 mm, 40 mm, 44 mm, 48 mm, 52 mm, 56 mm, 60 mm]
wheels: [80 mm, 100 mm, 125 mm, 160 mm, 200 mm, 250 mm, 315 mm, 400 mm, 500 mm, 630 mm, 710 mm, 800 mm]
rails: [30 mm, 40 mm, 50 mm, 55 mm, 65 mm, 75 mm, 100 mm, 120 mm, 150 mm]
plates: [4 mm, 5 mm, 6 mm, 8 mm, 10 mm, 12 mm, 15 mm, 20 mm, 25 mm, 30 mm, 40 mm, 50 mm, 60 mm]
powers: [0.06 kW, 0.09 kW, 0.12 kW, 0.18 kW, 0.25 kW, 0.37 kW, 0.55 kW, 0.75 kW, 1.1 kW, 1.5 kW, 2.2 kW, 3 kW, 4 kW, 5.5 kW,
  7.5 kW, 11 kW, 15 kW, 18.5 kW, 22 kW, 30 kW, 37 kW, 45 kW, 55 kW, 75 kW, 90 kW, 110 kW, 132 kW, 160 kW, 200 kW, 250 kW,
  315 kW, 355 kW, 400 kW, 450 kW, 500 kW, 560 kW, 630 kW, 710 kW, 800 kW, 900 kW, 1000 kW]

# Four poles at 50 Hz. Other powers are interpolated.
motors:
  - {power: 0.06 kW, slip: 10 %, efficiency: 56 %, power_factor: 0.66, current: 3, starting: 200 %, breakdown: 220 %, inertia: 0.0002 kg m2}
  - {power: 0.37 kW, slip: 8 %, efficiency: 71 %, power_factor: 0.73, current: 4, starting: 210 %, breakdown: 230 %, inertia: 0.0009 kg m2}
  - {power: 1.5 kW, slip: 5 %, efficiency: 82 %, power_factor: 0.79, current: 5.5, starting: 230 %, breakdown: 260 %, inertia: 0.004 kg m2}
  - {power: 7.5 kW, slip: 3.3 %, efficiency: 88 %, power_factor: 0.83, current: 6.5, starting: 230 %, breakdown: 270 %, inertia: 0.03 kg m2}
  - {power: 30 kW, slip: 2 %, efficiency: 92 %, power_factor: 0.85, current: 6.8, starting: 230 %, breakdown: 270 %, inertia: 0.24 kg m2}
  - {power: 132 kW, slip: 1.1 %, efficiency: 94.5 %, power_factor: 0.87, current: 6.8, starting: 220 %, breakdown: 270 %, inertia: 2.4 kg m2}
  - {power: 1000 kW, slip: 0.6 %, efficiency: 96.5 %, power_factor: 0.88, current: 6.5, starting: 180 %, breakdown: 250 %, inertia: 35 kg m2}

# For travel on contactors: a rotor of high resistance starts softly and on little current.
soft_motors:
  - {power: 0.06 kW, slip: 13 %, efficiency: 50 %, power_factor: 0.64, current: 2.4, starting: 190 %, breakdown: 200 %, inertia: 0.0002 kg m2}
  - {power: 1.5 kW, slip: 10 %, efficiency: 74 %, power_factor: 0.76, current: 3.2, starting: 190 %, breakdown: 200 %, inertia: 0.004 kg m2}
  - {power: 30 kW, slip: 7 %, efficiency: 85 %, power_factor: 0.82, current: 3.5, starting: 190 %, breakdown: 200 %, inertia: 0.24 kg m2}
  - {power: 1000 kW, slip: 5 %, efficiency: 91 %, power_factor: 0.85, current: 3.8, starting: 190 %, breakdown: 200 %, inertia: 35 kg m2}
