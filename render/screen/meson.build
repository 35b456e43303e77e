sources += files(
  'change.c',
  'draw.c',
  'file.c',
  'fonts.c',
  'keys.c',
  'layers.c',
  'layout.c',
  'property.c',
  'reload.c',
  'tree.c',
  'values.c',
)
