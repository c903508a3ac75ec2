/** Unexpected market closures on an implementation day: Standard methodology, Appendix IX. */
@NullMarked
package org.indexops.calculation.closure;

import org.jspecify.annotations.NullMarked;
