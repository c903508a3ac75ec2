/**
 * What a step hands over: its result, CSV and whole files, and the digests that tie them to the
 * audit trail.
 */
@NullMarked
package org.indexops.activities.output;

import org.jspecify.annotations.NullMarked;
