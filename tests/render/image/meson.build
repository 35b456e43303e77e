suites += {
  'image': {
    'sources': files(
      'made.c',
      'pngs.c',
      'test_animation.c',
      'test_bars.c',
      'test_bitmaps.c',
      'test_files.c',
      'test_kinds.c',
      'test_lettering.c',
      'test_pixels.c',
      'test_tones.c',
    ) + (libjpeg.found() ? files('test_jpeg.c') : []) + (giflib.found() ? files('test_gif.c') : []),
  },
}
