package io.github.hopt.io.internal.schema;

import io.github.hopt.problem.Message;

/**
 * A schema that a detector finds.
 *
 * @param advice how to overrule it if reading fails; or, beside another that fits as well, how to
 *     choose it
 */
public record Proposal(Schema schema, Message advice) {
  /** One that needs no advice: the user or the header has said it. */
  static Proposal of(Schema schema) {
    return new Proposal(schema, Message.NONE);
  }
}
