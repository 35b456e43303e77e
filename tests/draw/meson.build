suites += {
  'draw': {
    'sources': files(
      '../face/fonts.c',
      'test_any_input.c',
      'test_grid.c',
      'test_layout.c',
      'test_pen.c',
      'test_shapes.c',
      'test_text.c',
    ),
  },
}
