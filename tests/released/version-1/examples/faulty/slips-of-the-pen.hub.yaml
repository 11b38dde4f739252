# Each of these could pass for something else, so none is guessed at.
hublint: 1
connections:
  fan:
    element: TAS 3071-210
    shaft:
      diameter: 155 mm
      tolerance: H7
      material: 42CrMo4+QT
    loads:
      rated:
        torque: 52.500 Nm
        bendng: 6 kNm
        radial: 3000
