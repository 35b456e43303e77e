sources += files('demand.c', 'mapper.c', 'rom_index.c')
