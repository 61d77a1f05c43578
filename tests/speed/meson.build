test(
  'speed/plain',
  bash,
  args: files('test_plain.sh'),
  kwargs: test_options + {'depends': [nifs, nifs_speed]},
)
