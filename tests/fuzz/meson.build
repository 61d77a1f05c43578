# scripts/fuzz.sh links these targets with libFuzzer. In any other build they are tests, which
# replay the inputs in seeds/.
foreach name : ['csv', 'experiment', 'instance', 'record']
  target = 'fuzz_' + name
  if get_option('libfuzzer')
    executable(target, target + '.c', dependencies: harness, link_args: '-fsanitize=fuzzer')
  else
    test(
      'fuzz/' + name,
      executable(target, target + '.c', 'replay.c', dependencies: harness),
      args: meson.current_source_dir() / 'seeds' / name,
      kwargs: test_options,
    )
  endif
endforeach
