/** How far each family has come, and how far it may go. */
@NullMarked
package org.indexops.db.schedule;

import org.jspecify.annotations.NullMarked;
