# Compiled into both the library and the command.
util_sources = files(
  'digits.c',
  'error.c',
  'multiplier.c',
  'number.c',
  'output.c',
  'reading.c',
  'source_name.c',
  'suggest.c',
  'text_file.c',
  'unit.c',
  'words.c',
  'writing.c',
)
subdir('decode')
