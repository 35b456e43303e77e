suites += {
  'screen': {
    'sources': files(
      '../image/made.c',
      '../image/pngs.c',
      'rig.c',
      'test_amounts.c',
      'test_file.c',
      'test_keys.c',
      'test_kiosk.c',
      'test_levels.c',
      'test_screen.c',
      'test_state.c',
      'test_text.c',
    ),
    'depends': sample_picture,
  },
}
