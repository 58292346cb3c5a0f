package io.github.hopt.exact.internal.lazy;

/**
 * Which cuts an ascent pays for first: the smallest, in rounds. The order decides how good the
 * bound is, never whether it holds.
 *
 * @param growth the factor by which each round allows larger cuts than the last
 * @param entryPower how much a cut waits that the best tree enters several times
 * @param sharingPower how much a cut waits that holds other nodes which still pay
 * @param slackPower how much a node waits that has few steps of depth to spare
 */
record AscentOrder(double growth, double entryPower, double sharingPower, double slackPower) {
  // Keeps a node without any slack from waiting for ever.
  private static final int SLACK_OFFSET = 3;

  double cutSize(long vertices, int treeEntries, int payingNodes) {
    return vertices
        * power(Math.max(1, treeEntries), entryPower)
        * power(payingNodes, sharingPower);
  }

  /** How many times larger than the round allows a node's cuts may be. */
  double sizeFactor(int slack) {
    return power(slack + SLACK_OFFSET, slackPower);
  }

  /** Strict, so that a seed gives one result on every platform. */
  private static double power(int base, double exponent) {
    return exponent == 0
        ? 1
        : exponent == 1 ? base : exponent == 0.5 ? Math.sqrt(base) : StrictMath.pow(base, exponent);
  }
}
