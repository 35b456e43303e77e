subdir('builtin')
subdir('embedded')
subdir('face')
