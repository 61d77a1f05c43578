test(
  'speed/plain',
  bash,
  args: files('test_plain.sh'),
  kwargs: test_options + {'depends': [nifs, nifs_speed]},
)
test('speed/compare', bash, args: files('test_compare.sh'), kwargs: test_options)
