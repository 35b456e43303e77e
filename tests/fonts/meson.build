test_fonts = files('fonts.c')
font_tests = files('test_bitmap.c', 'test_builtin.c', 'test_cache.c', 'test_fit.c', 'test_open.c', 'test_outline.c')
if fontconfig.found()
  font_tests += files('test_accidents.c', 'test_catalog.c')
endif
if embeds['sans']
  font_tests += files('test_sans.c')
endif
if embeds['icons']
  font_tests += files('test_icons.c')
endif
suites += {'fonts': {'sources': test_fonts + font_tests}}

test('font-compiler', python, args: files('test_compile_font.py'))
