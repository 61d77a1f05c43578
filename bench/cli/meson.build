# The nifs program, which the root meson.build links, is main.c and these.
cli_sources = files('commands.c', 'help.c', 'manual.c', 'options.c')

# Single runs
cli_sources += files('algorithms.c', 'solve.c')

# Instances
cli_sources += files('eval.c', 'generate.c', 'instance.c', 'instance_options.c')

# Experiments
cli_sources += files('against.c', 'compare.c', 'redo.c', 'run.c', 'status.c', 'verify.c', 'workers.c')

# Results
cli_sources += files('best.c', 'report.c')

main_source = files('main.c')
