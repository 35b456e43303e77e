if gpiod.found()
  suites += {
    'pins': {
      'sources': files(
        'far/far_end.c',
        'far/parallel.c',
        'far/serial.c',
        'hookups.c',
        'shim/board.c',
        'shim/gpiochip.c',
        'shim/hooks.c',
        'shim/kernel.c',
        'shim/spidev.c',
        'test_faults.c',
        'test_functions.c',
        'wired.c',
      ),
      'link_args': ['-Wl,--wrap=clock_gettime,--wrap=clock_nanosleep'],
    },
  }
else
  suites += {'pins': {'sources': files('test_absent.c')}}
endif
