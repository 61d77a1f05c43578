solver_sources += files('instance.c')
