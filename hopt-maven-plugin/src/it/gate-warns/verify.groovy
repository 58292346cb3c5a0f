def log = new File(basedir, 'build.log').readLines()

assert log.any { it.startsWith('[WARNING] - TE20 HMSTP H=2') && it.contains('assignment>=pop') }
assert new File(basedir, 'target/hopt/violations.csv').readLines().size() > 1
