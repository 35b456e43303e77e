sources += files('glyphs.c', 'rows.c', 'runs.c', 'search.c', 'stream.c', 'stream_encoder.c')
