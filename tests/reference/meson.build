foreach name : ['best_known', 'reference']
  test('reference/' + name, bash, args: files('test_' + name + '.sh'), kwargs: test_options)
endforeach
