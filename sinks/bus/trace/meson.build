sources += files(
  'reader.c',
  'words.c',
  'writer.c',
)
