foreach page : [
  ['command.md', 'vfd', '1', 'show text, pictures and a terminal on a Futaba display'],
  ['library.md', 'libvfd', '3', 'drive Futaba vacuum fluorescent displays'],
  ['service.md', 'vfd-socket', '7', 'the control socket of vfd run'],
  ['screens.md', 'vfd-screen', '5', 'screen files for vfd and libvfd'],
]
  custom_target(
    input: ['to_man.py', page[0]],
    output: page[1] + '.' + page[2],
    command: [python, '@INPUT@', page[1], page[2], page[3]],
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man' + page[2],
  )
endforeach
