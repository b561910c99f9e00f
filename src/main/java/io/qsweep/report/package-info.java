/** Tables to figures and a page. */
@NullMarked
package io.qsweep.report;

import org.jspecify.annotations.NullMarked;
