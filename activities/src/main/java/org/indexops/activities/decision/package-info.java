/**
 * People's decisions. Each is declared once, as a {@link
 * org.indexops.activities.decision.DecisionType}; the command line, the API and the console are all
 * made from those.
 */
@NullMarked
package org.indexops.activities.decision;

import org.jspecify.annotations.NullMarked;
