sources += files(
  'decompose.c',
  'narrow.c',
  'stand_in.c',
  'text.c',
)
