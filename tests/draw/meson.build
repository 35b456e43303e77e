suites += {
  'draw': {
    'sources': files(
      'test_grid.c',
      'test_layout.c',
      'test_pen.c',
      'test_text.c',
    ),
  },
}
