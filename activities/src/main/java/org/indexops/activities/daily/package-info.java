/**
 * The files that a live family's clients get every business day. A step stores their text, and
 * {@link org.indexops.activities.daily.ClientFolder} writes it out.
 */
@NullMarked
package org.indexops.activities.daily;

import org.jspecify.annotations.NullMarked;
