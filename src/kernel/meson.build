solver_sources += files('choice.c', 'scalar.c')
