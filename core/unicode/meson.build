sources += files(
  'decompose.c',
  'likeness.c',
  'narrow.c',
  'stand_in.c',
  'text.c',
)
