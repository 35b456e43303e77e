suites += {
  'emulators': {
    'sources': files(
      'script.c',
      'test_emulator.c',
      'test_gp9002.c',
      'test_gp9002_text.c',
      'test_m162sd12aa.c',
      'test_m202md12ba.c',
      'test_m202sd16la.c',
      'test_m402sd64ab.c',
    ),
  },
}
