assert new File(basedir, 'build.log').text.count('Skipped, as hopt.skip is true.') == 2
assert !new File(basedir, 'target').exists()
