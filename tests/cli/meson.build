test(
  'cli/outside_output',
  executable('test_outside_output', 'test_outside_output.c', dependencies: testing),
  kwargs: test_options,
)
