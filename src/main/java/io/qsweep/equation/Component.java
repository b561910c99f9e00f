package io.qsweep.equation;

import io.qsweep.space.Walls;
import org.jspecify.annotations.Nullable;

/**
 * A field with its expressions parsed.
 *
 * @param left the data of that wall; 0 on a ring
 */
record Component(
    String name,
    Source rhsSource,
    Expression rhs,
    Expression initial,
    @Nullable ExactSolution exact,
    Walls walls,
    Expression left,
    Expression right) {}
