/**
 * The dated tables behind selection: countries, eligible GICS codes, security types and thresholds.
 * Each has defaults from the methodologies, which a user's rows replace from their dates.
 */
@NullMarked
package org.indexops.calculation.policy;

import org.jspecify.annotations.NullMarked;
