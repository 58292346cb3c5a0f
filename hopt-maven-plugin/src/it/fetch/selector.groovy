// A proxy of the user's own would take the place of the test's.
def settings = new File(System.getProperty('user.home'), '.m2/settings.xml')
!settings.isFile() || !settings.text.replaceAll(/(?s)<!--.*?-->/, '').contains('<proxy>')
