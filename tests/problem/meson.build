# Tests of problem.
