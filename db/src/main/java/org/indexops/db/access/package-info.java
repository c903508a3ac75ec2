/** Users, their roles, and the tokens and sessions that stand for them. */
@NullMarked
package org.indexops.db.access;

import org.jspecify.annotations.NullMarked;
