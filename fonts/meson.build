subdir('builtin')
subdir('face')
