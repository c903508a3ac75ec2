package org.indexops.activities.notice;

import java.time.LocalDate;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.PublishedAs;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.subset.Slices;
import org.indexops.templates.IndexLabel;
import org.indexops.templates.PostponementNotice;
import org.indexops.templates.SecurityLabel;

/** Names securities and indexes as they were known on a notice's day. */
public record Labels(Facts facts, LocalDate day) {
  public SecurityLabel of(SecurityId security) {
    SecurityRow row = facts.describe(security, day);
    return new SecurityLabel(security.value(), row.name(), row.country().code());
  }

  public IndexLabel of(IndexDefinition index) {
    return index(index);
  }

  public static IndexLabel index(IndexDefinition index) {
    PublishedAs quoted = index.options().publication();
    return new IndexLabel(
        index.id().value(), index.name(), quoted.isin(), quoted.ticker(), quoted.decimals());
  }

  /** A slice goes by the name of its definition, with its own part of the id. */
  public IndexLabel of(IndexId id) {
    for (IndexDefinition index : facts.family().indexes()) {
      if (index.id().equals(id)) {
        return of(index);
      }
    }
    return facts.family().indexes().stream()
        .filter(split -> Slices.isSliceOf(split, id))
        .findFirst()
        .map(
            split ->
                new IndexLabel(
                    id.value(), split.name() + id.value().substring(split.id().value().length())))
        .orElse(new IndexLabel(id.value(), id.value()));
  }

  public IndexLabel family() {
    return of(facts.family().root());
  }

  /** The index after which a review is named. */
  public IndexLabel of(ReviewId review) {
    return of(review.indexIn(facts.family().id()));
  }

  /** A review in the name of a notice or a file: {@code 2027-02}, or {@code 2027-03-TOP30}. */
  public static String inName(ReviewId review) {
    return review.period()
        + (review.index() == null ? "" : "-" + OutputFolder.safeName(review.index().value()));
  }

  public static PostponementNotice.Kind of(Change.Kind change) {
    return switch (change) {
      case ADD -> PostponementNotice.Kind.ADD;
      case DELETE -> PostponementNotice.Kind.DELETE;
      case SHARES -> PostponementNotice.Kind.SHARES;
      case FIF -> PostponementNotice.Kind.FIF;
    };
  }
}
