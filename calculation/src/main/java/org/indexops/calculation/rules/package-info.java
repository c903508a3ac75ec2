/**
 * Indexes whose methodology is written in {@code indexes.yaml}. At a cut-off {@code RulesSelection}
 * screens and ranks the {@code Candidates} on their {@code FieldValues}, and {@code
 * ProposedWeights} fixes what their weights rest on. {@code Rebalance} carries that out and caps
 * the weights. {@code TargetWeights} and {@code BetweenReviews} serve any index that holds given
 * weights.
 */
@NullMarked
package org.indexops.calculation.rules;

import org.jspecify.annotations.NullMarked;
