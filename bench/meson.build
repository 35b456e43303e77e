foreach name : ['bars', 'dashboard', 'png_rows'] + (vterm.found() ? ['terminal'] : [])
  executable(name, name + '.c', dependencies: internals_dep)
endforeach
