sources += files(
  'cells.c',
  'emulator.c',
  'gp9002.c',
  'gp9002_screens.c',
  'gp9002_text.c',
  'm402sd64ab.c',
)
