/**
 * The watched folder. Files are first moved out of their sender's reach, then loaded together with
 * a receipt, and last filed as the receipt says. Each stage can be repeated after a crash.
 */
@NullMarked
package org.indexops.ops.inbox;

import org.jspecify.annotations.NullMarked;
