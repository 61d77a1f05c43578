subdir('support')

subdir('problem')
subdir('kernel')
subdir('search')
subdir('run')
subdir('report')
subdir('cli')
subdir('fuzz')
