/** Reads the home folder's {@code settings.yaml}. */
@NullMarked
package org.indexops.ops.settings;

import org.jspecify.annotations.NullMarked;
