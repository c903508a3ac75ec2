/**
 * Who has reported for a quarter, and what looks wrong in it. These name assets and portfolios, so
 * they are for operators; they never quote a value.
 */
@NullMarked
package org.indexops.calculation.privateassets.collection;

import org.jspecify.annotations.NullMarked;
