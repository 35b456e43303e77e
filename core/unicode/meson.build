sources += files(
  'decompose.c',
  'likeness.c',
  'narrow.c',
  'romanize.c',
  'spell_out.c',
  'stand_in.c',
  'text.c',
)
