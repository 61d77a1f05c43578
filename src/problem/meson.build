solver_sources += files(
  'instance.c',
  'instance_file.c',
  'instance_text.c',
  'layout/layout.c',
  'lower_bound.c',
  'schedule.c',
  'taillard.c',
)
