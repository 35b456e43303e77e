text_tests = files('../face/fonts.c', 'test_amounts.c', 'test_property.c', 'test_spelling.c')
suites += {'text': {'sources': display_rig + text_tests}}
if has_shaping and fontconfig.found()
  suites += {'scripts': {'sources': files('../face/fonts.c', 'test_scripts.c')}}
endif
