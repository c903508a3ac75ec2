/** The long-running service. */
@NullMarked
package org.indexops.ops.service;

import org.jspecify.annotations.NullMarked;
