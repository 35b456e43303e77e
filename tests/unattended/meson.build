suites += {
  'link': {
    'sources': files('../serial/faults.c', 'test_calls.c', 'test_link.c', 'test_open.c'),
    'link_args': suites['serial']['link_args'],
  },
  'endurance': {
    'sources': files('test_endurance.c'),
    'link_args': ['-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=strdup'],
    'depends': sample_picture,
  },
}
