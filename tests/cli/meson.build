foreach name : ['frame', 'solve', 'outside', 'scripts']
  test('cli/' + name, bash, args: files('test_' + name + '.sh'), kwargs: test_options)
endforeach

test(
  'cli/outside_output',
  executable('test_outside_output', 'test_outside_output.c', dependencies: testing),
  kwargs: test_options,
)
