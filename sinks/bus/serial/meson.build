sources += files(
  'options.c',
  'serial.c',
  'tty.c',
)
