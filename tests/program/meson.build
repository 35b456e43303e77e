set_clock = shared_module(
  'set-clock',
  'set_clock.c',
  dependencies: meson.get_compiler('c').find_library('dl', required: false),
  gnu_symbol_visibility: 'default',
)

input_shim = shared_module(
  'input-shim',
  'input_shim.c',
  dependencies: meson.get_compiler('c').find_library('dl', required: false),
  gnu_symbol_visibility: 'default',
)

foreach name : ['usage', 'commands', 'devices', 'late', 'lcdproc', 'lcdproc_menus', 'lint', 'numbers', 'options', 'programs', 'render', 'restart', 'service', 'sources', 'term', 'term_reading'] + (meson.is_subproject() ? [] : ['examples', 'keys', 'python'])
  test(
    'command-' + name,
    python,
    args: ['-B', '-m', 'unittest', '-v', 'test_' + name],
    workdir: meson.current_source_dir(),
    env: test_env,
    depends: [vfd, sample_picture, terminal_dump, set_clock, input_shim] + (name in ['examples', 'keys'] ? examples : []),
    timeout: 900,
  )
endforeach

suites += {
  'stack': {
    'sources': files('test_stack.c'),
    'dependencies': dependency('threads'),
    'depends': sample_picture,
  },
  'endurance': {
    'sources': files('test_endurance.c'),
    'link_args': ['-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=strdup'],
    'depends': sample_picture,
  },
}

subdir('fuzz')
