/** What the searches of one solve share: the best tree and bound, work and threads. */
@NullMarked
package io.github.hopt.exact.internal.state;

import org.jspecify.annotations.NullMarked;
