package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.exact.internal.state.Solve;
import io.github.hopt.exact.internal.state.Thresholds;
import io.github.hopt.exact.internal.state.WorkBudget;
import java.util.SplittableRandom;

/** What all attempts at one instance share. The components are those of a {@link Solve}. */
record Terms(
    BestKnown best,
    WorkBudget work,
    SplittableRandom random,
    Allowance allowance,
    Thresholds thresholds) {}
