suites += {'decode': {'sources': files('test_decoder.c', 'test_utf8.c')}}
