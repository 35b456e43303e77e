suites += {
  'widgets': {
    'sources': screen_rig + test_fonts + files(
      'test_amounts.c',
      'test_controls.c',
      'test_formats.c',
      'test_icons.c',
      'test_kiosk.c',
      'test_levels.c',
      'test_on_canvas.c',
      'test_players.c',
      'test_readings.c',
      'test_row_view.c',
      'test_text.c',
      'test_type.c',
      'test_turns.c',
      'test_warnings.c',
    ),
    'depends': sample_picture,
  },
}
