# The baselines get all that the compiler can do for this processor.
plain_options = {
  'c_args': ['-O3', meson.is_cross_build() ? [] : cc.get_supported_arguments('-march=native')],
  'dependencies': solvers,
}
plain_ig_ls = executable('plain-ig-ls', 'plain/ig_ls.c', kwargs: plain_options)
plain_exact = executable('plain-exact', 'plain/exact.c', kwargs: plain_options)
plain_programs = configuration_data()
plain_programs.set_quoted('PLAIN_IG_LS', plain_ig_ls.full_path())
plain_programs.set_quoted('PLAIN_EXACT', plain_exact.full_path())
configure_file(output: 'plain_programs.h', configuration: plain_programs)

nifs_speed = executable(
  'nifs-speed',
  'baseline.c',
  'hybrid.c',
  'large.c',
  'proofs.c',
  'sizes.c',
  'speed.c',
  dependencies: harness,
  link_depends: [plain_ig_ls, plain_exact],
)

speed_baseline = get_option('speed_baseline')
exact_baseline = get_option('exact_baseline')
run_target(
  'bench-speed',
  command: [
    nifs_speed,
    speed_baseline == '' ? [] : ['--baseline', speed_baseline],
    exact_baseline == '' ? [] : ['--exact-baseline', exact_baseline],
  ],
)
