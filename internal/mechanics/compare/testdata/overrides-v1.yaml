# Fitted to "drive.csv" by cranetwin compare.
version: 1
set:
  hoist.brake.torque: 270.25 Nm
