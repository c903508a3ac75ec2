/**
 * Lists every kind of cycle and decision. Nothing else in this module depends on it: the
 * composition root passes the lists to what needs them.
 */
@NullMarked
package org.indexops.activities.registry;

import org.jspecify.annotations.NullMarked;
