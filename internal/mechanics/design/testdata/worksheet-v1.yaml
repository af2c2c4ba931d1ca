# Format 1 with every kind of element. Never edit: later versions must still read it.
version: 1
name: Winch
basis: [A sample.]
elements:
  - name: Motor
    motor: {power: 4 kW, speed: 1440 rpm, starting_torque: 200 %, ratio: 40, efficiency: 85 %, wheel_diameter: 200 mm, mass: 1000 kg, rolling_resistance: 0, slope: 90 deg, start_time: 1 s}
  - name: Coupling
    load: {from: Motor}
    coupling: {bolts: 4, bolt_diameter: 10 mm, bolt_circle: 85 mm, strength: 500 MPa, safety_factor: 12}
  - name: Brake
    load: {torque: 50 Nm, speed: 1440 rpm}
    brake: {radius: 80 mm, width: 40 mm, angle: 20 deg, friction: 0.4, spring_force: 600 N, allowed_pressure: 0.3 MPa, allowed_pv: 3 W/mm2}
  - name: Bevel pair
    load: {torque: 30 Nm, speed: 3000 rpm}
    bevel:
      pinion: 20
      wheel: 40
      module: 4 mm
      face_width: 25 mm
      pressure_angle: 20 deg
      pinion_stress: 350 MPa
      wheel_stress: 300 MPa
      flank: {allowed_stress: 1400 MPa, moduli: [207 GPa, 207 GPa], geometry_factor: 0.08, dynamic_factor: 0.7, load_factor: 1.5}
  - name: Spur pair
    load: {from: Bevel pair, speed: 6000 rpm}
    spur: {pinion: 20, wheel: 60, module: 4 mm, face_width: 40 mm, pinion_stress: 350 MPa, wheel_stress: 300 MPa, contact_factor: 3 MPa}
  - name: Oil
    load: {speed: 3000 rpm, diameter: 80 mm}
    oil: {viscosity: 150 cSt}
  - name: Shaft
    load: {from: Spur pair, axial: 500 N}
    shaft:
      diameter: 50 mm
      bore: 20 mm
      span: 200 mm
      strength: 700 MPa
      safety_factor: 7.8
      bending_factor: 1.5
      torsion_factor: 1.5
      twist_limit: 0.5 deg/m
      force_at: 50 mm
      forces: [{at: 260 mm, horizontal: 100 N, vertical: 2 kN}]
      masses: [{at: 50 mm, mass: 10 kg}]
  - name: Key
    load: {from: Shaft}
    key: {width: 14 mm, height: 9 mm, length: 50 mm, depth: 5.5 mm, strength: 500 MPa, safety_factor: 9, allowed_pressure: 100 MPa}
  - name: Spline
    load: {from: Shaft}
    spline: {count: 8, inner: 42 mm, outer: 48 mm, length: 40 mm, allowed_pressure: 80 MPa}
  - name: Bearing
    load: {from: Shaft, life: 5000 h}
    bearing: {type: ball, rating: 60 kN, x: 0.56, y: 1.5}
  - name: Chain
    load: {from: Shaft, speed: 100 rpm}
    chain: {pitch: 19.05 mm, driver: 19, driven: [38, 57], centres: 700 mm, breaking_force: 32 kN, safety_factor: 6, service_factor: 1.3}
  - name: Rope
    load: {force: 5 kN}
    rope: {diameter: 10 mm, metal_area: 40 mm2, bend_diameter: 200 mm, wire_strength: 1770 MPa, safety_factor: 5, bending_modulus: 3530 MPa, life_factors: [1, 0.9, 1.2]}
  - name: Drum
    load: {from: Rope}
    drum: {diameter: 200 mm, rope_length: 12 m, ends: 1, length: 300 mm, groove_pitch: 12 mm, wall: 8 mm, dead_turns: 3, allowed_stress: 100 MPa, density: 7850 kg/m3}
  - name: Sheave
    load: {from: Rope}
    sheave: {diameter: 200 mm, least_ratio: 18}
  - name: Axle
    load: {from: Sheave}
    axle: {diameter: 30 mm, span: 60 mm, loads_at: [30 mm], allowed_stress: 80 MPa}
  - name: Shank
    load: {from: Sheave}
    shank: {core_diameter: 17 mm, allowed_stress: 60 MPa, bearing_rating: 30 kN}
  - name: Nut
    load: {from: Shank}
    nut: {threads: 8, pitch_diameter: 18.4 mm, depth: 1.35 mm, allowed_pressure: 30 MPa}
  - name: Crosshead
    load: {from: Shank}
    crosshead: {length: 70 mm, width: 60 mm, height: 25 mm, seat_diameter: 40 mm, allowed_stress: 80 MPa}
  - name: Shackle
    load: {from: Shank}
    shackle: {thickness: 6 mm, width: 50 mm, radius: 25 mm, trunnion: 20 mm, casing: 2 mm, allowed_stress: 80 MPa}
  - name: Beam
    load: {from: Shank}
    beam: {span: 2 m, loads_at: [1 m], section: {shape: rectangle, depth: 120 mm, width: 60 mm, wall: 5 mm}, allowed_stress: 150 MPa, modulus: 210 GPa, span_over_deflection: 500}
  - name: Column
    load: {from: Beam}
    column: {length: 2.5 m, length_factor: 1, section: {shape: round, depth: 48 mm, wall: 3 mm}, yield: 235 MPa, modulus: 210 GPa, safety_factor: 4}
  - name: Weld
    load: {from: Beam}
    weld: {leg: 4 mm, length: 100 mm, allowed_stress: 100 MPa}
  - name: Wheel
    load: {from: Beam}
    wheel: {diameter: 125 mm, rail_width: 30 mm, allowed_stress: 600 MPa}
  - name: Rack
    load: {torque: 10 Nm, speed: 50 rpm}
    rack: {pinion: 18, teeth: 200, module: 2 mm, helix_angle: 0 deg, face_width: 20 mm, allowed_stress: 150 MPa, travel: 1 m}
printed:
  - {figure: axle.M, value: 150 Nm, note: F L / 4}
