suites += {'draw': {'sources': files('test_shapes.c')}}
