harness_sources += files(
  'competitor.c',
  'files.c',
  'folder.c',
  'json.c',
  'manifest.c',
  'record.c',
  'record_read.c',
  'record_write.c',
)
