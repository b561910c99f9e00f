/** What runs Hadamard tests: the interface, the simulators behind it, and the export to files. */
@NullMarked
package io.qsweep.device;

import org.jspecify.annotations.NullMarked;
