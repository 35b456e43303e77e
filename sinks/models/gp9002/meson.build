sources += files('emulator.c', 'emulator_screens.c', 'emulator_text.c', 'encoder.c', 'model.c', 'pack.c', 'planner.c')
