/** The results folder as files: its lock, journal and manifest, and how a change is committed. */
@NullMarked
package io.qsweep.store;

import org.jspecify.annotations.NullMarked;
