sources += files(
  'charset.c',
  'colour.c',
  'face.c',
  'faces.c',
  'font.c',
  'glyph.c',
  'glyph_cache.c',
  'icons.c',
  'raster.c',
  'source.c',
  fontconfig.found() ? 'catalog.c' : 'catalog_absent.c',
  has_shaping ? 'shaper.c' : 'shaper_absent.c',
)
