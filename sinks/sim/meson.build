subdir('emulators')
subdir('view')
