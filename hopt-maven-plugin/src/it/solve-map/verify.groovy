// A thousandth of a degree along the street is 111.195 m, and the connection is half as long.
assert new File(basedir, 'target/hopt/results.csv').text.contains(',optimal,11675.48')
assert new File(basedir, 'target/hopt/materials.csv').text.contains(',connection,new,1,55.597')
assert new File(basedir, 'again/results.csv').text.contains(',optimal,166.79')
