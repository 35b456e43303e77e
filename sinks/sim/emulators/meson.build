sources += files(
  'cells.c',
  'emulator.c',
  'gp9002.c',
  'gp9002_screens.c',
  'gp9002_text.c',
  'm162sd12aa.c',
  'm202md12ba.c',
  'm202md12ba_rows.c',
  'm202sd16la.c',
  'm402sd64ab.c',
)
