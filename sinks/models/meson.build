sources += files('encoder.c', 'rom.c', 'table.c')
roms = []
foreach family : [
  '8md06inkm',
  'gp12xx',
  'gp9002',
  'm162sd12aa',
  'm202md12ba',
  'm202sd16la',
  'm402sd64ab',
  'pole',
]
  subdir(family)
endforeach
sources += custom_target(
  input: ['compile_roms.py', roms],
  output: 'rom_tables.c',
  command: [python, '@INPUT@'],
  capture: true,
)
