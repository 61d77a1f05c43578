harness_sources += files(
  'competitor.c',
  'failure.c',
  'files.c',
  'folder.c',
  'instances.c',
  'json.c',
  'manifest.c',
  'names.c',
  'record.c',
  'record_read.c',
  'record_write.c',
)
