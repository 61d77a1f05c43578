# The nifs program.
