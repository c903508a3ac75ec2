/**
 * What was loaded. Every read is pinned to a batch number and sees the rows in force after that
 * batch, so a later load cannot change a calculation that is under way.
 */
@NullMarked
package org.indexops.db.input;

import org.jspecify.annotations.NullMarked;
