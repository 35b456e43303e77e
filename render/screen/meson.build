sources += files(
  'alert.c',
  'batch.c',
  'draw.c',
  'file.c',
  'layout.c',
  'reload.c',
  'screen.c',
  'values.c',
)
