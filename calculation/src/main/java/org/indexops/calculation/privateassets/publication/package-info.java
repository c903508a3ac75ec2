/**
 * The figures of one quarter's publication. A withheld figure is never put into these values, so
 * nothing downstream can leak it.
 */
@NullMarked
package org.indexops.calculation.privateassets.publication;

import org.jspecify.annotations.NullMarked;
