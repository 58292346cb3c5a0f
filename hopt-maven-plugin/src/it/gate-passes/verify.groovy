def output = new File(basedir, 'target/hopt')
def log = new File(basedir, 'build.log').text
def results = new File(output, 'results.csv').readLines()

assert results[0].startsWith('graph,source,problem,hops,model,stage,status,value,lower,upper,seconds')
def rows = results.drop(1)*.split(',')
assert rows.size() == 12
assert rows.every { it[0] == 'TE20' && it[1] == 'generated' }
assert rows.every { it[6] == (it[3] == '0' ? 'infeasible' : 'optimal') }
assert rows.every { it[10] ==~ /\d+(\.\d+)?/ }
assert new File(output, 'violations.csv').readLines().size() == 1
assert ['comparison.csv', 'run.json', 'summary.md', 'report.html'].every { new File(output, it).length() > 0 }
assert log.contains('[12/12]')
assert log.contains('hopt:report')
