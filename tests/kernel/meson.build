# Few processors run AVX-512, so its source is also tested with SIMDe in place of the intrinsics.
emulated = []
if 'avx512' in instruction_sets and cc.has_header('simde/x86/avx512/max.h')
  foreach bits : ['16', '32', '64']
    emulated += static_library(
      'emulated_' + bits,
      vector_source,
      c_args: [
        '-DVECTOR_BITS=512',
        '-DLANE_BITS=' + bits,
        '-DKERNEL_NAME=emulated_' + bits,
        '-DNIFS_SMALL_KERNELS',
        '-Wno-psabi',
      ],
      include_directories: [include_directories('emulated', is_system: true), solver_include],
      override_options: ['optimization=0'],
    )
  endforeach
endif

test(
  'kernel/kernels',
  executable(
    'test_kernels',
    'simulation.c',
    'test_kernels.c',
    c_args: emulated.length() > 0 ? ['-DEMULATED_AVX512'] : [],
    link_with: emulated,
    dependencies: testing,
  ),
  kwargs: test_options,
)
