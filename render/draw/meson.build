sources += files('grid.c', 'lines.c', 'pen.c', 'stamp.c', 'text.c')
