display_rig = files('flicker.c',
      'rig.c', 'scribble.c')
suites += {
  'display': {
    'sources': display_rig + files(
      'test_bytes.c',
      'test_flicker.c',
      'test_glyphs.c',
      'test_healing.c',
      'test_native.c',
      'test_property.c',
      'test_readings.c',
      'test_settings.c',
    ),
  },
}
