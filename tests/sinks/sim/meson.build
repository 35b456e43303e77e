view_tests = files(
  'rig.c',
  'stdout.c',
  'test_emulated.c',
  'test_photograph.c',
  'test_png.c',
  'test_preview.c',
)
if vterm.found()
  view_tests += files('test_preview_tty.c')
endif

suites += {
  'view': {
    'sources': view_tests,
    'link_args': ['-Wl,--wrap=vfd_now,--wrap=write,--wrap=malloc,--wrap=calloc'],
  },
}
