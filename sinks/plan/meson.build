sources += files('glyphs.c', 'rows.c', 'runs.c', 'screens.c', 'search.c', 'stream.c', 'window.c')
