/**
 * The announcement life of corporate events. An event's next step follows from the difference
 * between what the inputs say and what clients were last told. The daily close does the
 * implementing.
 */
@NullMarked
package org.indexops.activities.event;

import org.jspecify.annotations.NullMarked;
