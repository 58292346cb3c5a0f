import com.sun.net.httpserver.HttpHandler
import com.sun.net.httpserver.HttpServer

def original = new File(System.getProperty('hopt.testData', ''), 'or-library/capmst1.txt')
def body = original.isFile() ? original.bytes : '<html>Moved</html>'.bytes
def requests = Collections.synchronizedList([])

def serve = { Closure handler ->
  def server = HttpServer.create(new InetSocketAddress('127.0.0.1', 0), 0)
  server.createContext('/', { exchange -> handler(exchange); exchange.close() } as HttpHandler)
  server.start()
  server
}

// The server has nothing, so a file can only have come through the proxy.
def server = serve { exchange ->
  requests << 'server ' + exchange.requestURI.path
  exchange.sendResponseHeaders(404, -1)
}
def proxy = serve { exchange ->
  if (exchange.requestHeaders.getFirst('Proxy-Authorization') == 'Basic ' + 'user:word'.bytes.encodeBase64()) {
    requests << 'proxy ' + exchange.requestURI.path
    exchange.sendResponseHeaders(200, body.length)
    exchange.responseBody.write(body)
  } else {
    exchange.responseHeaders.add('Proxy-Authenticate', 'Basic realm="test"')
    exchange.sendResponseHeaders(407, -1)
  }
}

def pom = new File(basedir, 'pom.xml')
pom.text = pom.text.replace('PORT', server.address.port.toString())
new File(basedir, 'proxy-settings.xml').text = """<settings><proxies><proxy>
  <id>test</id><protocol>http</protocol><host>127.0.0.1</host><port>${proxy.address.port}</port>
  <username>user</username><password>word</password>
</proxy></proxies></settings>"""

context.putAll(servers: [server, proxy], requests: requests, original: original)
true
