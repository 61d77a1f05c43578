# Tests of search.
