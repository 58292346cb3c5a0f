context.servers.each { it.stop(0) }
def log = new File(basedir, 'build.log').text
def folder = new File(basedir, 'instances/originals')

assert context.requests == ['server /files/missing.txt', 'proxy /files/capmst1.txt']
assert log =~ /Cannot download \S+missing.txt: .*404/
assert log.contains('Maven is offline')
assert log.count('To do it by hand') >= 2
if (context.original.isFile()) {
  assert folder.list().toList() == ['capmst1.txt']
  assert new File(folder, 'capmst1.txt').bytes == context.original.bytes
} else {
  assert log.contains("This is not OR-Library's file of matrices.")
  assert !folder.exists()
}
