sources += files(
  'diffusion.c',
  'dither.c',
  'exif.c',
  'file_kind.c',
  'image.c',
  'light.c',
  'load.c',
  'placement.c',
  'reader.c',
  'scaler.c',
)
