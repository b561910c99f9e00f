/** What an optimizer gets for a cost: exact or sampled estimates, each one counted. */
@NullMarked
package io.qsweep.measurement;

import org.jspecify.annotations.NullMarked;
