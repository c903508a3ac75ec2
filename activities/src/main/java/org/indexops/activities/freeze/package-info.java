/**
 * The yearly freeze review: its evidence, the committee's decisions, the consultation and the
 * freeze.
 */
@NullMarked
package org.indexops.activities.freeze;

import org.jspecify.annotations.NullMarked;
