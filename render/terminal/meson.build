if vterm.found()
  sources += files(
    'draw.c',
    'engine.c',
    'guard.c',
    'modes.c',
    'parser.c',
    'rendition.c',
    'screen.c',
    'spawn.c',
    'terminal.c',
  )
else
  sources += files('unsupported.c')
endif
