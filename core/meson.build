sources += files(
  'canvas.c',
  'clock.c',
  'version.c',
)
subdir('unicode')
