suites += {
  'models': {
    'sources': files(
      '../plan/exhaustive.c',
      'script.c',
      'test_emulators.c',
      'test_roms.c',
      '8md06inkm/test_emulator.c',
      'gp12xx/test_emulator.c',
      'gp9002/test_emulator.c',
      'gp9002/test_emulator_text.c',
      'm162sd12aa/test_emulator.c',
      'm202md12ba/test_emulator.c',
      'm202sd16la/test_emulator.c',
      'm202sd16la/test_planner.c',
      'm402sd64ab/test_emulator.c',
      'pole/test_emulator.c',
    ),
  },
}
