solver_sources += files('choice.c', 'scalar.c', 'width.c')
vector_source = files('vector/vector.c')

# Only these objects may use an instruction set's flags: choice.c asks the processor before any of
# them runs.
instruction_sets = {}
if host_machine.cpu_family() == 'x86_64'
  instruction_sets = {
    'vec128': ['-DVECTOR_BITS=128', '-msse4.2'],
    'avx2': ['-DVECTOR_BITS=256', '-mavx2'],
    'avx512': ['-DVECTOR_BITS=512', '-mavx512bw', '-mavx512dq', '-mavx512vl'],
  }
elif host_machine.cpu_family() == 'aarch64' and host_machine.endian() == 'little'
  instruction_sets = {'vec128': ['-DVECTOR_BITS=128']}
endif

# Instrumented, a fully inlined and unrolled kernel takes minutes to compile.
vector_flags = get_option('b_sanitize') == 'none' ? [] : ['-DNIFS_SMALL_KERNELS']

foreach set, flags : instruction_sets
  foreach bits : ['16', '32', '64']
    kernel_libraries += static_library(
      set + '_' + bits,
      vector_source,
      c_args: flags + vector_flags + ['-DLANE_BITS=' + bits, '-DKERNEL_NAME=' + set + '_' + bits],
      include_directories: solver_include,
    )
  endforeach
endforeach
