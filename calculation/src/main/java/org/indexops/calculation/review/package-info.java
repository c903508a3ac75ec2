/**
 * A review from selection to implementation: {@link org.indexops.calculation.review.FamilyReview}
 * turns a cut-off into a {@link org.indexops.calculation.review.Proposal}, previews it for the
 * notice, and carries it out.
 */
@NullMarked
package org.indexops.calculation.review;

import org.jspecify.annotations.NullMarked;
