sources += files('cells.c', 'emulator.c')
subdir('view')
