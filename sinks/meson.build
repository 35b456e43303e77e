subdir('rom')
subdir('bus')
subdir('sim')
