suites += {
  'serial': {
    'sources': files(
      'faults.c',
      'rig.c',
      'test_open.c',
      'test_pacing.c',
      'test_reply.c',
      'test_trouble.c',
    ),
    'link_args': [
      # A 32-bit system with a 64-bit time_t calls ioctl by the second name.
      '-Wl,--wrap=ioctl,--wrap=__ioctl_time64',
      '-Wl,--wrap=write,--wrap=tcflush,--wrap=tcsetattr,--wrap=close,--wrap=readlink',
      '-Wl,--wrap=clone',
    ],
  },
}
