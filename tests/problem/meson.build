foreach name : ['damage', 'layouts', 'problem', 'refusals', 'text']
  test(
    'problem/' + name,
    executable('test_' + name, 'test_' + name + '.c', dependencies: testing),
    kwargs: test_options,
  )
endforeach
test('problem/commands', bash, args: files('test_commands.sh'), kwargs: test_options)
