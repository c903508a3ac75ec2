/**
 * Calculates published days again, for corrections, replication and explanations. It stores
 * nothing.
 */
@NullMarked
package org.indexops.activities.replay;

import org.jspecify.annotations.NullMarked;
