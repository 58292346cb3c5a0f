def output = new File(basedir, 'target/hopt')
def log = new File(basedir, 'build.log').readLines()
def rows = new File(output, 'results.csv').readLines().drop(1)*.split(',')
def byInstance = rows.groupBy { "${it[0]} ${it[2]} H=${it[3]}".toString() }
def popIsStronger = byInstance.findAll { name, both ->
  def bounds = both.collectEntries { [it[4], it[7] as double] }
  bounds.pop > bounds.assignment + 0.001
}.keySet()

assert byInstance.size() == 12
assert popIsStronger.size() in 1..11
def blamed = byInstance.keySet().findAll { name -> log.any { it.startsWith('[ERROR]') && it.contains("- $name (") } }
assert blamed == popIsStronger
assert new File(output, 'violations.csv').readLines().size() == popIsStronger.size() + 1
assert new File(output, 'report.html').exists()
assert log.any { it.startsWith('::error ') }
assert !log.any { it.trim().startsWith('at io.github.hopt') }
