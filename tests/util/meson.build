suites += {'util': {'sources': files('test_decoder.c', 'test_error.c', 'test_number.c', 'test_reading.c', 'test_suggest.c', 'test_utf8.c')}}
