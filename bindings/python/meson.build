python_target = import('python').find_installation('python3', required: get_option('python'))
if python_target.found()
  python_target.install_sources(
    'vfd/__init__.py',
    'vfd/_c.py',
    'vfd/_handle.py',
    'vfd/canvas.py',
    'vfd/client.py',
    'vfd/common.py',
    'vfd/display.py',
    'vfd/image.py',
    'vfd/py.typed',
    'vfd/screen.py',
    'vfd/terminal.py',
    subdir: 'vfd',
  )
endif
