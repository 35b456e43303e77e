suites += {
  'image': {
    'sources': files('pngs.c', 'test_files.c', 'test_tones.c'),
    'dependencies': dependency('zlib'),
  },
}
