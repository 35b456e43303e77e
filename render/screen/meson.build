sources += files('draw.c', 'file.c', 'layout.c', 'screen.c', 'values.c')
