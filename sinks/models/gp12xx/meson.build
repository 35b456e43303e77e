sources += files('emulator.c', 'encoder.c', 'model.c', 'planner.c')
