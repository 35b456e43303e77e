screen_rig = files('../image/made.c', '../image/pngs.c', 'presses.c', 'rig.c')
suites += {
  'screen': {
    'sources': screen_rig + files(
      'test_boxes.c',
      'test_changes.c',
      'test_classes.c',
      'test_file.c',
      'test_focus.c',
      'test_keys.c',
      'test_languages.c',
      'test_lint.c',
      'test_reload.c',
      'test_screen.c',
      'test_state.c',
    ),
    'depends': sample_picture,
  },
}
