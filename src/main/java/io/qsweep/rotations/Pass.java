package io.qsweep.rotations;

import io.qsweep.rotations.RealGate.Kind;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the amplitudes: a gate or a shuffle. A shuffle takes in the Ry gates on the lowest
 * two bits, if they follow.
 *
 * @param second the rotation of an Ry on the next bit up that shares the pass, or -1
 */
record Pass(
    @Nullable Shuffle shuffle, Kind kind, int controls, int bit, int rotation, int second) {}
