# A wheelchair driven by hand levers through a chain and a bevel pair.
# The original is a student's hand calculation of one. Values are its own unless marked "assumed".
version: 1
name: Geared wheelchair
basis:
  - The design torque, 1656.2 kgf mm at 50 rpm, is that of the original, a student's hand calculation in mixed units.
  - The frame carries a user of 100 kg and a chair of 30 kg.

elements:
  - name: Drive shaft
    load: {torque: 1656.2 kgf mm, speed: 50 rpm}
    shaft:
      diameter: 22 mm
      span: 500 mm            # assumed: the seat's width
      strength: 48 kgf/mm2    # S30C
      safety_factor: 18       # 6 x 3
      torsion_factor: 3       # 1.5 for shock, and 2 to allow for bending, which is not worked out

  - name: Key
    load: {from: Drive shaft}
    key:                      # sizes assumed: the standard key for this shaft
      width: 6 mm
      height: 6 mm
      length: 25 mm
      depth: 3.5 mm
      strength: 33 kgf/mm2
      safety_factor: 18
      allowed_pressure: 8 kgf/mm2

  - name: Bearing
    load: {force: 26 kgf, axial: 100 kgf, speed: 50 rpm, life: 2000 h}  # life assumed
    bearing: {type: ball, rating: 1250 kgf, x: 0.56, y: 1.49}           # 6304

  - name: Chain
    load: {from: Drive shaft}
    chain:
      pitch: 13 mm
      driver: 40
      driven: 28
      centres: 450 mm         # assumed: the seat's length
      breaking_force: 1420 kgf

  - name: Bevel pair
    load: {from: Chain}
    bevel:
      pinion: 10
      wheel: 14
      module: 0.9 mm
      face_width: 5.4 mm
      pinion_stress: 12 kgf/mm2  # SC 42; the original uses its tensile strength, 42
      wheel_stress: 12 kgf/mm2

  - name: Frame tube
    load: {force: 130 kgf}
    column:
      length: 300 mm
      length_factor: 2
      section: {shape: round, depth: 20 mm, wall: 1 mm}
      yield: 320 MPa
      modulus: 210 GPa
      safety_factor: 5

  - name: Frame weld
    load: {from: Frame tube}  # assumed: one weld takes it all
    weld: {leg: 0.8 mm, length: 20.4 mm, allowed_stress: 135 MPa}  # 22 mm, less a leg at each end

printed:
  - {figure: drive_shaft.d_s, value: 21.17 mm}
  - {figure: key.F, value: 150.56 kgf}
  - {figure: bearing.P, value: 163.56 kgf}
  - {figure: bearing.L_10, value: 147040 h, note: The speed factor was rounded.}
  - {figure: chain.D, value: 165.6 mm}
  - {figure: chain.D_28, value: 115.9 mm}
  - {figure: chain.v, value: 0.3 m/s, note: The small sprocket's teeth were taken with the large one's speed.}
  - {figure: frame_tube.I, value: 2751.2 mm4, note: The factor pi/64 was rounded to 0.05.}
  - {figure: frame_tube.F_cr, value: 63293.4 N, note: "The length factor was dropped, and the tube is too short for Euler's formula."}
  - {figure: frame_weld.tau, value: 0.05 MPa, note: The force was taken as 0.603 N.}
