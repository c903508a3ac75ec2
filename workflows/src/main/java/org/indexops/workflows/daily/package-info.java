/** The files that a live family publishes every business day. */
@NullMarked
package org.indexops.workflows.daily;

import org.jspecify.annotations.NullMarked;
