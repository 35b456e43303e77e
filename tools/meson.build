sample_picture = custom_target(
  input: 'draw_sample.py',
  output: ['sample.png', 'sample_picture.c'],
  command: [python, '@INPUT@', '@OUTPUT@'],
)

tool_sources = files(
  'app.c',
  'commands/check.c',
  'commands/clock.c',
  'commands/commands.c',
  'commands/demo.c',
  'commands/demo_scenes.c',
  'commands/gauge.c',
  'commands/image.c',
  'commands/list.c',
  'commands/replay.c',
  'commands/run.c',
  'commands/term.c',
  'commands/text.c',
  'commands/ticker.c',
  'events.c',
  'help.c',
  'input.c',
  'keyboard.c',
  'main.c',
  'options.c',
  'player.c',
  'report.c',
)
tool_sources += sample_picture[1]
