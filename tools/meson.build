sample_picture = custom_target(
  input: 'draw_sample.py',
  output: ['sample.png', 'sample_picture.c'],
  command: [python, '@INPUT@', '@OUTPUT@'],
)

tool_sources = files(
  'access.c',
  'app.c',
  'commands/check.c',
  'commands/clock.c',
  'commands/commands.c',
  'commands/demo.c',
  'commands/demo_scenes.c',
  'commands/gauge.c',
  'commands/image.c',
  'commands/lint.c',
  'commands/list.c',
  'commands/remote.c',
  'commands/render.c',
  'commands/replay.c',
  'commands/run.c',
  'commands/term.c',
  'commands/text.c',
  'commands/ticker.c',
  'loop.c',
  'main.c',
  'options.c',
  'pacer.c',
  'player.c',
  'report.c',
  'serve/control.c',
  'serve/group.c',
  'serve/keys.c',
  'serve/lcdproc/service.c',
  'serve/server.c',
  'serve/state.c',
  'serve/tcp_socket.c',
  'serve/unix_socket.c',
  'serve/values.c',
  'sources/console.c',
  'sources/feeds/child.c',
  'sources/feeds/feeds.c',
  'sources/feeds/readings.c',
  'sources/feeds/target.c',
  'sources/file_watch.c',
  'sources/input.c',
  'sources/keyboard.c',
  'sources/night.c',
  'sources/signals.c',
  'sources/systemd.c',
  'sources/tty_link.c',
  'sources/typing.c',
)
if evdev.found()
  tool_sources += files('sources/key_devices.c', 'sources/key_map.c')
else
  tool_sources += files('sources/key_devices_absent.c')
endif
tool_sources += files(jansson.found() ? 'sources/feeds/json.c' : 'sources/feeds/json_absent.c')

# These do no I/O, and are fuzzed.
lcdproc_sources = files(
  'serve/lcdproc/board.c',
  'serve/lcdproc/commands.c',
  'serve/lcdproc/draw.c',
  'serve/lcdproc/encoding.c',
  'serve/lcdproc/item_options.c',
  'serve/lcdproc/items.c',
  'serve/lcdproc/keys.c',
  'serve/lcdproc/menu_commands.c',
  'serve/lcdproc/navigation.c',
  'serve/lcdproc/screen_commands.c',
  'serve/lcdproc/view.c',
  'serve/lcdproc/widget_commands.c',
  'serve/lcdproc/words.c',
)
state_file_sources = files('serve/state_file.c', 'buffer.c')
tool_sources += [lcdproc_sources, state_file_sources, sample_picture[1]]
