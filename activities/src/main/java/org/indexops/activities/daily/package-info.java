/**
 * The files that a live family's clients get every business day. A step stores their text, and the
 * service writes it out.
 */
@NullMarked
package org.indexops.activities.daily;

import org.jspecify.annotations.NullMarked;
