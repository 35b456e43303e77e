suites += {'unicode': {'sources': files('test_narrow.c', 'test_stand_in.c', 'test_text.c')}}
