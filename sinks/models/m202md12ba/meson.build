sources += files('emulator.c', 'emulator_rows.c', 'encoder.c', 'model.c')
roms += files('rom.tsv')
