fuzz_targets = ['bitmap', 'decoder', 'device', 'lcdproc', 'picture', 'screen', 'state', 'text', 'trace'] + (vterm.found() ? ['terminal'] : [])
foreach name : fuzz_targets
  target_sources = [name + '.c', name == 'lcdproc' ? lcdproc_sources : [], name == 'state' ? state_file_sources : []]
  if get_option('fuzz')
    executable('fuzz-' + name, target_sources, dependencies: internals_dep, link_args: '-fsanitize=fuzzer')
  else
    test(
      'inputs-' + name,
      executable('rerun-' + name, target_sources, 'rerun.c', dependencies: internals_dep),
      args: meson.current_source_dir() / 'inputs' / name / '*',
      env: test_env,
    )
  endif
endforeach
