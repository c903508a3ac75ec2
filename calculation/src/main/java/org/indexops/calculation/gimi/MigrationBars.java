package org.indexops.calculation.gimi;

import java.util.Optional;
import org.indexops.calculation.holding.Reason;

/**
 * In edition 2026 a watch list bars any move between Standard and Small Cap, and an extreme price
 * rise the way up.
 */
record MigrationBars(LengthOfTrading length, ExtremePriceRise priceRise) implements StandardBar {
  static StandardBar of(ReviewContext review) {
    return new MigrationBars(LengthOfTrading.of(review), new ExtremePriceRise(review));
  }

  @Override
  public Optional<Reason> objection(Company company, Line line, Screens.Sizes sizes) {
    return Restrictions.ofMigration(line.security())
        .or(
            () ->
                length.isWaived(company, line, sizes)
                    ? Optional.empty()
                    : priceRise.objection(line.security()));
  }

  @Override
  public Optional<Reason> objectionToLeaving(Company company, Line line) {
    return Restrictions.ofMigration(line.security());
  }
}
