display_rig = files('flicker.c', 'rig.c', 'scribble.c')
suites += {
  'display': {
    'sources': display_rig + files(
      '../models/8md06inkm/test_encoder.c',
      '../models/gp12xx/test_encoder.c',
      '../models/pole/test_encoder.c',
      '../models/test_table.c',
      'test_bytes.c',
      'test_flicker.c',
      'test_glyphs.c',
      'test_healing.c',
      'test_native.c',
      'test_property.c',
      'test_readings.c',
      'test_settings.c',
      'test_tracking.c',
    ),
    'dependencies': longer_table,
  },
}
suites += {
  'link': {
    'sources': files('../bus/serial/faults.c', 'test_calls.c', 'test_link.c', 'test_open.c'),
    'link_args': suites['serial']['link_args'],
  },
}
