sources += files(
  'encoder.c',
  'gp9002.c',
  'm162sd12aa.c',
  'm202md12ba.c',
  'm202sd16la.c',
  'm402sd64ab.c',
  'pack.c',
  'stream.c',
)
