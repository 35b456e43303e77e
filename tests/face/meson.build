face_tests = files('fonts.c', 'test_bitmap.c', 'test_cache.c', 'test_open.c', 'test_outline.c')
if fontconfig.found()
  face_tests += files('test_catalog.c')
endif
suites += {'face': {'sources': face_tests}}
