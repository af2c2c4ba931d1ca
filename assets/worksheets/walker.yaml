# A powered walker: a wiper motor drives each rear wheel through a roller chain.
# It follows a student's design, which gives formulas and catalogue tables but no figures of its own,
# so every value is assumed, except those marked "catalogue" and "method".
version: 1
name: Powered walker
basis:
  - All sizes and loads are assumed. The method and the bearing's rating come from a student's design of such a walker.
  - A user of 80 kg rides on a walker of 20 kg, up a ramp of 5 degrees. Each of two drives moves half.

elements:
  - name: Motor
    motor:
      power: 50 W
      speed: 60 rpm
      starting_torque: 150 %
      ratio: 1.25             # the chain's
      efficiency: 95 %
      wheel_diameter: 250 mm
      mass: 50 kg
      rolling_resistance: 0.02
      slope: 5 deg
      start_time: 2 s

  - name: Chain
    load: {from: Motor}
    chain:
      pitch: 6.35 mm          # catalogue: No. 25
      driver: 24
      driven: 30
      centres: 254 mm         # method: 30 to 50 pitches
      breaking_force: 3.5 kN
      service_factor: 1.3     # method: an electric motor with moderate shock

  - name: Wheel shaft
    load: {from: Chain}
    shaft:
      diameter: 15 mm
      span: 80 mm
      force_at: -25 mm
      forces: [{at: 115 mm, vertical: -300 N}]  # the wheel pushes up
      strength: 58 kgf/mm2    # catalogue: S45C
      safety_factor: 5.56     # method: shear up to 0.18 of the strength
      twist_limit: 2 deg/m    # a stub this short needs no more stiffness

  - name: Wheel bearing
    load: {from: Wheel shaft, life: 2000 h}  # method: medical apparatus
    bearing: {type: ball, rating: 7.8 kN}    # catalogue: 6202

  - name: Hollow idler axle
    load: {torque: 0 Nm, speed: 48 rpm}
    shaft:
      diameter: 20 mm
      bore: 16 mm
      span: 500 mm
      forces: [{at: -40 mm, vertical: -200 N}, {at: 540 mm, vertical: -200 N}]
      strength: 48 kgf/mm2    # catalogue: S30C
      safety_factor: 5.56

  - name: Seat beam
    load: {force: 80 kgf}
    beam:
      span: 500 mm
      loads_at: [250 mm]
      section: {shape: rectangle, depth: 30 mm, wall: 1.5 mm}
      allowed_stress: 130 MPa # method: 0.36 of the strength
      span_over_deflection: 300
