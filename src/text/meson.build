solver_sources += files('decode.c', 'number.c', 'rows.c', 'sha256.c', 'suggest.c', 'text_file.c')
