install_headers('../include/vfd.h')
install_data(
  'vfd.bash',
  rename: 'vfd',
  install_dir: get_option('datadir') / 'bash-completion/completions',
)
install_data(
  '60-vfd.rules',
  'vfd-kiosk.socket',
  '../examples/screens/kiosk.ini',
  install_dir: get_option('datadir') / 'doc/vfd/examples',
)
install_subdir('../examples', exclude_files: 'meson.build', install_dir: get_option('datadir') / 'doc/vfd')
# systemd looks for a bare name only in the usual places.
foreach unit : ['vfd-kiosk.service', 'vfd-tty.service']
  custom_target(
    input: unit,
    output: unit,
    command: [
      find_program('sed'),
      '/^Exec/s|vfd |@0@/vfd |'.format(get_option('prefix') / get_option('bindir')),
      '@INPUT@',
    ],
    capture: true,
    install: true,
    install_dir: get_option('datadir') / 'doc/vfd/examples',
  )
endforeach
import('pkgconfig').generate(
  shared,
  description: 'Drives Futaba vacuum fluorescent displays',
  libraries_private: library_deps,
)
foreach name : ['vfd-config.cmake', 'vfd-config-version.cmake']
  configure_file(
    input: 'cmake' / name + '.in',
    output: name,
    configuration: {
      'version': meson.project_version(),
      'major': meson.project_version().split('.')[0],
      'libdir': get_option('prefix') / get_option('libdir'),
      'includedir': get_option('prefix') / get_option('includedir'),
      'pointer_size': cc.sizeof('void *'),
    },
    install_dir: get_option('libdir') / 'cmake/vfd',
  )
endforeach
