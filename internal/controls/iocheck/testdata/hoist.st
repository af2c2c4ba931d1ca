PROGRAM hoist
  VAR
    start     AT %IX0.0 : BOOL;
    estop_ok  AT %IX0.1 : BOOL;
    main_aux  AT %IX0.2 : BOOL;
    up_pb     AT %IX0.3 : BOOL;
    down_pb   AT %IX0.4 : BOOL;
    top_ok    AT %IX0.5 : BOOL;
    bottom_ok AT %IX0.6 : BOOL;
    main      AT %QX0.0 : BOOL;
    up        AT %QX0.1 : BOOL;
    down      AT %QX0.2 : BOOL;
    brake     AT %QX0.3 : BOOL;
  END_VAR
  main := estop_ok AND (main_aux OR start);
  up := main AND up_pb AND top_ok;
  down := main AND down_pb AND bottom_ok;
  brake := up OR down;
END_PROGRAM
