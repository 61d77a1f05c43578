# The registry with the example's line added. Its folder's name makes it "search/registry.def".
example_registry = custom_target(
  'example_registry',
  input: meson.project_source_root() / 'src/search/registry.def',
  output: 'registry.def',
  command: [bash, '-c', 'grep -v "(ig_swap)" "$0"; echo "ALGORITHM(ig_swap)"', '@INPUT@'],
  capture: true,
)
