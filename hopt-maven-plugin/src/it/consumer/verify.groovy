def log = new File(basedir, 'build.log').text

// The parent runs the goal. The first module inherits it unchanged, and the second has its own output.
assert log.count('Rows to solve: 2 ') == 2
assert log.count('Skipped, as the goal has run') == 1

// Each relative path starts at the POM that names it.
assert new File(basedir, 'target/hopt/results.csv').text.contains('towns,file,HMSTP,2,pop,lp,optimal')
assert new File(basedir, 'second/own-results/results.csv').text.contains('towns,file,HMSTP,2,pop,lp,optimal')
