suites += {'core': {'sources': files('test_canvas.c', 'test_clock.c', 'test_narrow.c', 'test_stand_in.c', 'test_text.c')}}
