/**
 * What providers report about private assets, and the months that follow from it. All of it is
 * confidential: only {@code publication} makes figures that may leave the system.
 */
@NullMarked
package org.indexops.calculation.privateassets.asset;

import org.jspecify.annotations.NullMarked;
