suites += {'plan': {'sources': files('exhaustive.c', 'test_runs.c', 'test_stream.c')}}
