project(
  'nifs',
  'c',
  version: '1.1.0',
  meson_version: '>=0.61',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=2', 'b_ndebug=if-release'],
)

cc = meson.get_compiler('c')

# Fused multiply-adds round differently, and results must not depend on the processor.
project_flags = ['-D_GNU_SOURCE', '-ffp-contract=off']
add_project_arguments(project_flags, language: 'c')
add_project_arguments(
  cc.get_supported_arguments(
    '-Wconversion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wpedantic',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

libm = cc.find_library('m', required: false)
jansson = dependency('jansson', version: '>=2.11')
gsl = dependency('gsl')
libmd = dependency('libmd')
libdl = cc.find_library('dl', required: false)
iconv = dependency('iconv')
cmocka = dependency('cmocka', required: get_option('tests'))

subdir('src')
subdir('bench')

# Plug-ins call the solvers' functions, also those that nothing else does.
nifs = executable(
  'nifs',
  main_source,
  cli_sources,
  dependencies: harness,
  link_whole: solver_library,
  export_dynamic: true,
  install: true,
)
subdir('scripts/install')

# With PKG_CONFIG_PATH set to the build folder, a plug-in is built with nothing installed.
configure_file(
  input: 'scripts/install/nifs.pc.in',
  output: 'nifs-uninstalled.pc',
  configuration: package + {'INCLUDEDIR': source.replace(' ', '\\ ')},
)

if cmocka.found()
  subdir('tests')
endif

# A cross-built program cannot run here to write its man page.
if meson.can_run_host_binaries()
  custom_target(
    'nifs.1',
    command: [nifs, '--man'],
    capture: true,
    output: 'nifs.1',
    install: true,
    install_dir: get_option('mandir') / 'man1',
  )
endif

install_subdir('examples', install_dir: get_option('datadir') / 'nifs')
install_subdir(
  'scripts',
  install_dir: get_option('datadir') / 'nifs',
  exclude_directories: ['build', 'install'],
  exclude_files: ['bench.sh', 'fuzz.sh', 'prove.sh', 'test.sh'],
)

subdir('scripts/build')
