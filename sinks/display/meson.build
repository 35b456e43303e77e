sources += files(
  'canvas.c',
  'compose.c',
  'connection.c',
  'devices.c',
  'display.c',
  'effects.c',
  'native.c',
  'replay.c',
  'schedule.c',
  'settings.c',
  'stage.c',
)
