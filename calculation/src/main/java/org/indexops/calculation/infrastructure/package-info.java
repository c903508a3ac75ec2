/**
 * The MSCI Infrastructure methodology: a parent's members in thirteen sub-industries, plain or with
 * three sector groups capped at a third each.
 */
@NullMarked
package org.indexops.calculation.infrastructure;

import org.jspecify.annotations.NullMarked;
