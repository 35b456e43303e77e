suites += {
  'screen': {
    'sources': files(
      'rig.c',
      'test_amounts.c',
      'test_file.c',
      'test_kiosk.c',
      'test_levels.c',
      'test_screen.c',
      'test_state.c',
      'test_text.c',
    ),
    'depends': sample_picture,
  },
}
