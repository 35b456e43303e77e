suites += {
  'trace': {
    'sources': files('test_faults.c', 'test_reader.c', 'test_writer.c', 'traces.c'),
    'link_args': ['-Wl,--wrap=calloc,--wrap=realloc,--wrap=strdup,--wrap=write'],
  },
}
