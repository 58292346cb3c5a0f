def log = new File(basedir, 'build.log').text
def failure = log.substring(log.indexOf('BUILD FAILURE'))

assert log.contains("The root is '3' (the first terminal).")
assert failure.contains('There were 2 failures')
assert failure.contains("broken.csv, line 3: The cost in column 3 is '-2', which is negative.")
assert failure.contains("long has no tree at any hop limit asked for. The terminal 'D'")
assert failure.contains('The smallest hop limit that would do is 3.')

def rows = new File(basedir, 'target/hopt/results.csv').readLines().tail()
assert rows.collect { it.split(',', -1)[0, 2, 3, 6, 7].join(' ').trim() } ==
    ['long HMSTP 1 infeasible', 'long HMSTP 2 infeasible', 'steiner HSTP 1 optimal 9', 'steiner HSTP 2 optimal 6']
