test(
  'report/statistics',
  executable('test_statistics', 'test_statistics.c', dependencies: testing),
  kwargs: test_options,
)
foreach name : ['answers', 'folders', 'input', 'output']
  test('report/' + name, bash, args: files('test_' + name + '.sh'), kwargs: test_options)
endforeach
