support = static_library(
  'support',
  files(
    'canvases.c',
    'scan.c', 'scratch.c',
  ),
  dependencies: [criterion, internals_dep],
)
support_dep = declare_dependency(link_with: support, dependencies: [criterion, internals_dep])
