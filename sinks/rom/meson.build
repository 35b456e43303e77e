sources += files('rom.c')
sources += custom_target(
  input: [
    'compile_roms.py',
    'm162sd12aa.tsv',
    'm202md12ba.tsv',
    'm202sd16la.tsv',
    'm402sd64ab.tsv',
  ],
  output: 'rom_tables.c',
  command: [python, '@INPUT@'],
  capture: true,
)
