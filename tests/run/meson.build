foreach name : ['cores', 'experiment', 'forecast', 'plan', 'pool', 'store']
  test(
    'run/' + name,
    executable('test_run_' + name, 'test_' + name + '.c', dependencies: testing),
    kwargs: test_options,
  )
endforeach

foreach name : ['changes', 'examples', 'faults', 'run', 'verify']
  test('run/' + name, bash, args: files('test_' + name + '.sh'), kwargs: test_options)
endforeach
