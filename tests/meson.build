test_env = environment({
  # Without these, Criterion exits with 0 after a sanitizer's report.
  'ASAN_OPTIONS': 'abort_on_error=1:verify_asan_link_order=0',
  'UBSAN_OPTIONS': 'halt_on_error=1:abort_on_error=1:print_stacktrace=1',
  # What is freed into this cache would still count as in use.
  'GLIBC_TUNABLES': 'glibc.malloc.tcache_count=0',
  'VFD_SOURCE_DIR': meson.project_source_root(),
  'VFD_BUILD_DIR': meson.project_build_root(),
})

subdir('support')

# Linked first, it takes the place of the library's own table.
longer_table = declare_dependency(
  link_whole: static_library(
    'longer-table',
    '../sinks/models/table.c',
    'sinks/models/made_up.c',
    c_args: '-DMORE_MODELS(MODEL)=MODEL(test40x4)MODEL(test140x90)',
    include_directories: includes,
  ),
)

# The folders mirror the source, and program/ tests the whole.
# Each adds NAME: {'sources': ...}, with 'dependencies', 'link_args' and 'depends' at need.
suites = {}
foreach folder : [
  'util',
  'core',
  'fonts',
  'sinks/bus/pins',
  'sinks/bus/serial',
  'sinks/bus/trace',
  'sinks/display',
  'sinks/models',
  'sinks/plan',
  'sinks/sim',
  'render/draw',
  'render/image',
  'render/screen',
  'render/terminal',
  'render/text',
  'render/widgets',
  'program',
]
  subdir(folder)
endforeach

foreach name, suite : suites
  program = executable(
    'test-' + name,
    suite['sources'],
    dependencies: [suite.get('dependencies', []), support_dep],
    link_args: suite.get('link_args', []),
  )
  test(name, program, env: test_env, depends: suite.get('depends', []), timeout: 600)
endforeach
