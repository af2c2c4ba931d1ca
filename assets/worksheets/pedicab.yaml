# A pedicab with a six-speed chain drive and a car's rack-and-pinion steering.
# The original is a student's hand calculation of one. Values are its own unless marked "assumed".
version: 1
name: Pedicab
basis:
  - A rider of 75 kg stands on a crank of 200 mm, at 100 rpm.
  - The original, a student's hand calculation, works the chain out twice, for the pitch as measured and for a No. 50 chain.

elements:
  - name: Measured chain
    load: {torque: 147.15 Nm, speed: 100 rpm}
    chain:
      pitch: 16 mm
      driver: 36
      driven: [28, 24, 21, 18, 15, 14]
      centres: 515 mm
      breaking_force: 3200 kgf  # assumed: as the No. 50
      service_factor: 1.5

  - name: Catalogue chain
    load: {torque: 147.15 Nm, speed: 100 rpm}
    chain:
      pitch: 15.875 mm
      driver: 36
      driven: [28, 24, 21, 18, 15, 14]
      centres: 473 mm
      breaking_force: 3200 kgf
      service_factor: 1.5

  - name: Steering
    load: {torque: 8980 N mm, speed: 600 rpm}
    rack:
      pinion: 20
      teeth: 25
      module: 1 mm
      helix_angle: 45 deg
      face_width: 37 mm
      allowed_stress: 100 MPa
      travel: 110 mm

printed:
  - {figure: measured_chain.L_28, value: 100, note: "The tooth counts were added where they should be subtracted, here and below."}
  - {figure: measured_chain.L_24, value: 97}
  - {figure: measured_chain.L_21, value: 95}
  - {figure: measured_chain.L_18, value: 94}
  - {figure: measured_chain.L_15, value: 92}
  - {figure: measured_chain.L_14, value: 91}
  - {figure: catalogue_chain.D, value: 157 mm, note: The cosecant is wrong.}
  - {figure: catalogue_chain.D_28, value: 119.53 mm, note: The cosecant is wrong.}
  - {figure: steering.d_1, value: 20 mm, note: The helix angle was left out.}
  - {figure: steering.F_b, value: 898 N, note: "It was found with a lower speed factor, 0.48."}
  - {figure: steering.L, value: 110 mm, note: Printed as 110 to 115 mm.}
