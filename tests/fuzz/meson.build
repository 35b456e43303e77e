fuzz_targets = ['decoder', 'device', 'picture', 'screen', 'text', 'trace'] + (vterm.found() ? ['terminal'] : [])
foreach name : fuzz_targets
  if get_option('fuzz')
    executable('fuzz-' + name, name + '.c', dependencies: internals_dep, link_args: '-fsanitize=fuzzer')
  else
    test(
      'inputs-' + name,
      executable('rerun-' + name, name + '.c', 'rerun.c', dependencies: internals_dep),
      args: meson.current_source_dir() / 'inputs' / name / '*',
      env: test_env,
    )
  endif
endforeach
