/** Raises alerts and queues them for delivery, in the transaction that makes them. */
@NullMarked
package org.indexops.activities.alert;

import org.jspecify.annotations.NullMarked;
