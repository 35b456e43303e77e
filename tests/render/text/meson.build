text_tests = files(
  'test_amounts.c',
  'test_any_input.c',
  'test_grid.c',
  'test_layout.c',
  'test_locales.c',
  'test_pen.c',
  'test_property.c',
  'test_spelling.c',
  'test_text.c',
)
suites += {'text': {'sources': display_rig + test_fonts + text_tests}}
if has_shaping and fontconfig.found()
  suites += {'scripts': {'sources': test_fonts + files('test_scripts.c')}}
endif
