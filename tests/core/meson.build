suites += {'core': {'sources': files('test_canvas.c', 'test_clock.c')}}
