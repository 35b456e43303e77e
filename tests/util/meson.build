suites += {'util': {'sources': files('test_error.c', 'test_number.c', 'test_suggest.c')}}
