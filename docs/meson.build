manual = get_option('datadir') / 'doc/vfd'
install_subdir('.', install_dir: manual / 'docs', strip_directory: true, exclude_files: ['meson.build', 'to_man.py'])
install_data('../README.md', '../LICENSE', install_dir: manual)

man_pages = [
  ['command.md', 'vfd', '1', 'show text, pictures and a terminal on a Futaba display'],
  ['library.md', 'libvfd', '3', 'drive Futaba vacuum fluorescent displays'],
  ['screens.md', 'vfd-screen', '5', 'screen files for vfd and libvfd'],
  ['service.md', 'vfd-socket', '7', 'the control socket of vfd run'],
]
references = []
foreach page : man_pages
  references += '@0@(@1@)'.format(page[1], page[2])
endforeach
foreach page : man_pages
  custom_target(
    input: ['to_man.py', page[0]],
    output: page[1] + '.' + page[2],
    command: [python, '@INPUT@', page[1], page[2], page[3], get_option('prefix') / manual, references],
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man' + page[2],
  )
endforeach
