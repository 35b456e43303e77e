sources += files('builtin.c', 'tile.c')
sources += custom_target(
  input: [
    'compile_font.py',
    'ascii.txt',
    'latin.txt',
    'accents.txt',
    'greek.txt',
    'cyrillic.txt',
    'hebrew.txt',
    'japanese.txt',
    'symbols.txt',
    'boxes.txt',
    'blocks.txt',
    'icons.txt',
    'descenders.txt',
  ],
  output: 'font_table.c',
  command: [python, '@INPUT@'],
  capture: true,
)
