/** Consultations on a market's status, and their conclusions. */
@NullMarked
package org.indexops.db.classification;

import org.jspecify.annotations.NullMarked;
