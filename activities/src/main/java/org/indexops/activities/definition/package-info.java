/**
 * On a live store, a changed {@code indexes.yaml} is a proposal: dated by one person, approved by
 * another, and announced.
 */
@NullMarked
package org.indexops.activities.definition;

import org.jspecify.annotations.NullMarked;
