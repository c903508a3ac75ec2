/** How far each family has come, and how far it may go. */
@NullMarked
package org.indexops.db.agenda;

import org.jspecify.annotations.NullMarked;
