/** What an experimenter does about noise: more circuits, and arithmetic on their results. */
@NullMarked
package io.qsweep.mitigation;

import org.jspecify.annotations.NullMarked;
