sources += files('builtin.c')
sources += custom_target(
  input: [
    'compile_font.py',
    'ascii.txt',
    'blocks.txt',
  ],
  output: 'font_table.c',
  command: [python, '@INPUT@'],
  capture: true,
)
