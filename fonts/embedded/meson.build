foreach kind : ['sans', 'icons']
  if embeds[kind]
    sources += custom_target(
      input: ['embed_font.py', get_option(kind + '_file')],
      output: kind + '.c',
      command: [python, '@INPUT0@', kind, '@INPUT1@'],
      capture: true,
    )
  else
    sources += files(kind + '_absent.c')
  endif
endforeach

if embeds['sans'] or embeds['icons']
  install_data('NOTICE', install_dir: get_option('datadir') / 'doc/vfd')
endif
