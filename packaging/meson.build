install_headers('../include/vfd.h')
install_data(
  'vfd.bash',
  rename: 'vfd',
  install_dir: get_option('datadir') / 'bash-completion/completions',
)
install_data(
  '60-vfd.rules',
  'vfd-kiosk.service',
  'vfd-kiosk.socket',
  '../examples/screens/kiosk.ini',
  install_dir: get_option('datadir') / 'doc/vfd/examples',
)
import('pkgconfig').generate(
  shared,
  description: 'Drives Futaba vacuum fluorescent displays',
  libraries_private: library_deps,
)
