/** What the built-in optimizers learn from measured values. No part of the public API. */
@NullMarked
package io.qsweep.optimizer.models;

import org.jspecify.annotations.NullMarked;
