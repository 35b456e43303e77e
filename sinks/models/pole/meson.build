sources += files('emulator.c', 'encoder.c', 'model.c')
roms += files('rom_437.tsv', 'rom_858.tsv', 'rom_ascii.tsv')
