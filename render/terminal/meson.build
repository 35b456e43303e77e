if vterm.found()
  sources += files(
    'draw.c',
    'engine.c',
    'guard.c',
    'highlights.c',
    'modes.c',
    'parser.c',
    'rendition.c',
    'matrix.c',
    'spawn.c',
    'terminal.c',
    'view.c',
  )
else
  sources += files('unsupported.c')
endif
