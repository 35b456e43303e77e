if vterm.found()
  suites += {
    'terminal': {
      'sources': files(
        '../../program/fuzz/terminal.c',
        'rig.c',
        'test_draw.c',
        'test_guard.c',
        'test_margins.c',
        'test_memory.c',
        'test_past.c',
        'test_sequences.c',
        'test_spawn.c',
        'test_view.c',
      ),
      'link_args': ['-Wl,--wrap=calloc,--wrap=malloc'],
    },
  }
else
  suites += {'terminal': {'sources': files('test_unsupported.c')}}
endif

terminal_dump = vterm.found() ? executable('dump', 'dump.c', dependencies: internals_dep) : []
