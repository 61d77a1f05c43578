nifs_speed = executable(
  'nifs-speed',
  'baseline.c',
  'large.c',
  'sizes.c',
  'speed.c',
  dependencies: harness,
)

speed_baseline = get_option('speed_baseline')
run_target(
  'bench-speed',
  command: [nifs_speed, speed_baseline == '' ? [] : ['--baseline', speed_baseline]],
)
