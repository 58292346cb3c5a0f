/** The directed-cut LP: its rows, pricing and separation. */
@NullMarked
package io.github.hopt.exact.internal.cuts;

import org.jspecify.annotations.NullMarked;
