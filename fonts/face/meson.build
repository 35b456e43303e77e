sources += files(
  'face.c',
  'font.c',
  'glyph.c',
  'glyph_cache.c',
  'tile.c',
  fontconfig.found() ? 'catalog.c' : 'catalog_absent.c',
)
