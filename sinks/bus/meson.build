sources += files(
  'device.c',
  'holder.c',
  'open_error.c',
  'transfers.c',
)
subdir('pins')
subdir('serial')
subdir('trace')
