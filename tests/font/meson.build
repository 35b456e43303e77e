suites += {'font': {'sources': files('test_builtin.c', 'test_roms.c')}}

test(
  'font-compiler',
  python,
  args: files('test_compile_font.py'),
)
