sources += files('emulator.c', 'encoder.c', 'model.c')
roms += files('rom.tsv')
