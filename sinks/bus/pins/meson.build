sources += files('pins.c')
if gpiod.found()
  sources += files(
    'bitbang.c',
    'harness.c',
    'lookup.c',
    'parallel_link.c',
    'pin_bus.c',
    'spidev.c',
    'sync_link.c',
    'timing.c',
    'wiring.c',
    gpiod.version().version_compare('>= 2') ? 'gpio_v2.c' : 'gpio_v1.c',
  )
endif
