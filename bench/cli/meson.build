# The nifs program, which the root meson.build links, is main.c and these.
cli_sources = files('commands.c', 'help.c', 'manual.c', 'options.c')

# Single runs

# Instances

# Experiments

# Results

main_source = files('main.c')
