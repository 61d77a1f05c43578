subdir('support')

subdir('problem')
subdir('search')
subdir('run')
subdir('report')
subdir('cli')
