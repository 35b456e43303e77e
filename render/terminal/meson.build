if vterm.found()
  sources += files(
    'changes.c',
    'draw.c',
    'engine.c',
    'guard.c',
    'highlights.c',
    'history.c',
    'margins.c',
    'modes.c',
    'parser.c',
    'past.c',
    'rendition.c',
    'matrix.c',
    'selection.c',
    'spawn.c',
    'terminal.c',
    'view.c',
  )
else
  sources += files('unsupported.c')
endif
