/** A review's changes to a suspended security, which wait for it or are cancelled. */
@NullMarked
package org.indexops.workflows.suspension;

import org.jspecify.annotations.NullMarked;
