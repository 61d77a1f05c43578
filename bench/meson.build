harness_include = include_directories('.')
harness_sources = []

subdir('store')
subdir('run')
subdir('report')

harness_library = static_library(
  'harness',
  harness_sources,
  include_directories: harness_include,
  dependencies: [solvers, jansson, gsl],
)
harness = declare_dependency(
  include_directories: harness_include,
  link_with: harness_library,
  dependencies: [solvers, jansson, gsl],
)

subdir('cli')
