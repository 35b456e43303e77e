suites += {'unicode': {'sources': files('test_text.c')}}
