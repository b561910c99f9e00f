/** What the runs in one JVM share, and how one is stopped. */
@NullMarked
package io.qsweep.threads;

import org.jspecify.annotations.NullMarked;
