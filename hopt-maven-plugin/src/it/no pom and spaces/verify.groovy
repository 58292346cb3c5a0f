def output = new File(basedir, 'my results')
def rows = new File(output, 'results.csv').readLines().drop(1)*.split(',')

assert rows.collect { it[0, 3, 4, 7].join('|') } == [
  'three towns|1|assignment|11', 'three towns|1|pop|11',
  'three towns|2|assignment|3', 'three towns|2|pop|3']
assert new File(output, 'trees/three towns-HMSTP-h2-pop.csv').readLines() == [
  'parent,child,cost,depth,length,distance,root,load', 'Bern,Thun,1,1,1,1,Bern,2', 'Thun,Sion,2,2,2,3,Bern,1']
assert new File(output, 'report.html').exists()
assert new File(basedir, 'build.log').text.contains("hopt.models is 'pup'. Choose from assignment, pop,")
