criterion = declare_dependency(
  link_with: static_library('bare-criterion', 'runner.c'),
  include_directories: '.',
)
