/**
 * Opens a family: its inputs, its results so far and the time, as one transaction sees them. Every
 * step, decision and report starts from {@link org.indexops.activities.family.Families}.
 */
@NullMarked
package org.indexops.activities.family;

import org.jspecify.annotations.NullMarked;
