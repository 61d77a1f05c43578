test('cli/frame', bash, args: files('test_frame.sh'), kwargs: test_options)
