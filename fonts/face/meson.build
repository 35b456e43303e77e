sources += files('font.c', 'tile.c')
