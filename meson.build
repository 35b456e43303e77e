project(
  'vfd',
  'c',
  version: '1.2.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
python = find_program('python3')

add_project_arguments(
  '-D_GNU_SOURCE',
  '-D_TIME_BITS=64', # so that a 32-bit system keeps time past 2038
  cc.get_supported_arguments(
    '-Wshadow',
    '-Wvla',
    '-Wformat=2',
    '-Wundef',
    '-Wstrict-prototypes',
    '-Wmissing-prototypes',
    '-Wwrite-strings',
    # Tables leave their later fields zero on purpose.
    '-Wno-missing-field-initializers',
    # GCC's -O2 model leaves the packing and scaling loops scalar.
    '-ftree-vectorize',
    '-fvect-cost-model=dynamic',
  ),
  language: 'c',
)

if get_option('fuzz')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

gpiod = dependency('libgpiod', version: '>= 1.6', required: get_option('gpio'))
fontconfig = dependency('fontconfig', required: get_option('fontconfig'))
harfbuzz = dependency('harfbuzz', version: '>= 2.6', required: get_option('shaping'))
fribidi = dependency('fribidi', version: '>= 1.0', required: get_option('shaping'))
has_shaping = harfbuzz.found() and fribidi.found()
# Only some distributions give giflib a pkg-config file.
giflib = dependency('libgif', version: '>= 5.2', required: get_option('gif').disabled() ? get_option('gif') : false)
if not giflib.found()
  giflib = cc.find_library('gif', has_headers: 'gif_lib.h', required: get_option('gif'))
endif
libjpeg = dependency('libjpeg', required: get_option('jpeg'))
qrencode = dependency('libqrencode', version: '>= 4', required: get_option('qr'))
vterm = dependency('vterm', version: '>= 0.1.4', required: get_option('terminal'))
evdev = dependency('libevdev', required: get_option('keys')) # for the command alone
jansson = dependency('jansson', version: '>= 2.11', required: get_option('json')) # for the command too
libpng = dependency('libpng', version: '>= 1.6')
libm = cc.find_library('m', required: false)
library_deps = [
  dependency('freetype2'),
  dependency('libutf8proc'),
  dependency('zlib'),
  fontconfig,
  giflib,
  gpiod,
  libjpeg,
  libm,
  libpng,
  qrencode,
  vterm,
]
if has_shaping
  library_deps += [harfbuzz, fribidi]
endif

# Fonts that are compiled in. They are files of the build machine, in a cross build too.
embeds = {}
foreach kind, package : {'sans': 'fonts-roboto-unhinted', 'icons': 'fonts-material-design-icons-iconfont'}
  file = get_option(kind + '_file')
  feature = get_option(kind).require(
    import('fs').is_file(file),
    error_message: '@0@ is missing; install @1@, or set @2@_file'.format(file, package, kind),
  )
  embeds += {kind: feature.allowed()}
endforeach
summary({'builtin-sans': embeds['sans'], 'Material Icons': embeds['icons']}, bool_yn: true)

config = configuration_data()
config.set10('HAVE_SANS', embeds['sans'])
config.set10('HAVE_ICONS', embeds['icons'])
config.set_quoted('PROJECT_VERSION', meson.project_version())
config.set10('HAVE_GPIOD', gpiod.found())
config.set10('HAVE_FONTCONFIG', fontconfig.found())
config.set10('HAVE_SHAPING', has_shaping)
config.set10('HAVE_EVDEV', evdev.found())
config.set10('HAVE_GIF', giflib.found())
config.set10('HAVE_JANSSON', jansson.found())
config.set10('HAVE_JPEG', libjpeg.found())
config.set10('HAVE_QRENCODE', qrencode.found())
config.set10('HAVE_VTERM', vterm.found())
configure_file(output: 'config.h', configuration: config)

public_includes = include_directories('include')
includes = [public_includes, include_directories('.')]

sources = []
subdir('util')
subdir('core')
subdir('fonts')
subdir('render')
subdir('sinks')

# The tests link this archive, so that they reach the functions that the library hides.
internals = static_library(
  'vfd-internals',
  sources,
  util_sources,
  include_directories: includes,
  dependencies: library_deps,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
internals_dep = declare_dependency(
  link_with: internals,
  include_directories: includes,
  dependencies: library_deps,
)

thrifty = ['-Wl,-Bsymbolic-functions'] # the library's calls to itself need no look-up
# Packed relocations take 45 kB less. The linker does not check that the C library can load them.
if cc.compiles(
  '#include <features.h>\n_Static_assert(__GLIBC_PREREQ(2, 36), "too old");',
  name: 'glibc 2.36 or later',
)
  thrifty += '-Wl,-z,pack-relative-relocs'
endif

version_script = meson.current_source_dir() / 'libvfd.map'
shared = shared_library(
  'vfd',
  link_whole: internals,
  dependencies: library_deps,
  link_args: ['-Wl,--version-script=' + version_script] + cc.get_supported_link_arguments(thrifty),
  link_depends: version_script,
  version: meson.project_version(),
  install: true,
)

# One object whose hidden names are made local, so that they cannot clash with a program's own.
merged = custom_target(
  input: internals,
  output: 'merged.o',
  command: [cc.cmd_array(), '-r', '-nostdlib', '-Wl,--whole-archive', '@INPUT@', '-o', '@OUTPUT@'],
)
localized = custom_target(
  input: merged,
  output: 'libvfd.o',
  command: [find_program('objcopy'), '--localize-hidden', '@INPUT@', '@OUTPUT@'],
)
static = static_library('vfd', localized, dependencies: library_deps, pic: true, install: true)

vfd_dep = declare_dependency(link_with: shared, include_directories: public_includes)
meson.override_dependency('vfd', vfd_dep)

subdir('tools')
vfd = executable(
  'vfd',
  tool_sources,
  util_sources,
  include_directories: includes,
  dependencies: [vfd_dep, evdev, jansson, libm],
  install: true,
)

subdir('docs')
subdir('packaging')

if not meson.is_subproject()
  subdir('examples')
  subdir('bindings/python')
  subdir('bench')
endif

tests = get_option('tests').disable_auto_if(meson.is_subproject())
if meson.is_cross_build() and tests.enabled()
  subdir('tests/support/bare')
else
  criterion = dependency('criterion', required: tests)
endif
if criterion.found()
  subdir('tests')
endif
