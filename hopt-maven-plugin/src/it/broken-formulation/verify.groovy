def log = new File(basedir, 'build.log').readLines()
def blamed = log.findAll { it.startsWith('[ERROR]') && it =~ /- T[CE]20 H\w+ H=\d/ }

assert !blamed.isEmpty()
assert blamed.every { it.contains('broken-pop') && it.contains('assignment') && it.contains('tolerance') }
assert log.any { it.startsWith('[ERROR]') && it.contains('violations.csv') }
assert !log.any { it.trim().startsWith('at io.github.hopt') }
