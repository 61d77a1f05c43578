harness_sources += files('certify.c', 'check.c', 'format.c')
