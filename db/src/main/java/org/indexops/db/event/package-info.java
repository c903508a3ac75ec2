/** What clients have been told about corporate events. */
@NullMarked
package org.indexops.db.event;

import org.jspecify.annotations.NullMarked;
