package io.github.hopt.job.internal.frontend;

import java.net.URI;
import java.util.function.IntPredicate;

/** Gets a file from the web, with a front end's own proxies. */
public interface Transport {
  /**
   * The file's bytes. The call may block for ever, so its caller keeps the time.
   *
   * @param goOn is told the size of each piece that arrives, and may end the transfer
   */
  byte[] get(URI address, IntPredicate goOn) throws Exception;

  /** A sentence on where the user names a proxy. */
  String proxyAdvice();
}
