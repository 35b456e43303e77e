util_sources += files(
  'decoder.c',
  'detect.c',
  'utf8.c',
)
