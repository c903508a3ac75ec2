/**
 * Takes notices and alerts from the outbox to a folder, mail and webhooks. Each arrives at least
 * once, and always under the same id.
 */
@NullMarked
package org.indexops.ops.delivery;

import org.jspecify.annotations.NullMarked;
