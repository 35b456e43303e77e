sources += files(
  'canvas.c',
  'clock.c',
  'rect.c',
  'version.c',
)
subdir('unicode')
