sources += files(
  'hasty_close.c',
  'options.c',
  'serial.c',
  'tty.c',
)
