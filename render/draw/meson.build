sources += files(
  'blend.c',
  'circle.c',
  'grid.c',
  'line.c',
  'line_reader.c',
  'pen.c',
  'rectangle.c',
  'stamp.c',
  'text.c',
)
