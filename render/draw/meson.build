sources += files(
  'blend.c',
  'circle.c',
  'line.c',
  'rectangle.c',
)
