/** Loads a folder between steps, and lets each kind of cycle react to it. */
@NullMarked
package org.indexops.activities.load;

import org.jspecify.annotations.NullMarked;
