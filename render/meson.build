subdir('draw')
subdir('image')
subdir('terminal')
