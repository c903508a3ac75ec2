package org.indexops.calculation.event;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.security.Terms;

/**
 * A forced decrease of a foreign limit holds until a later {@code securities} row states the limit
 * again.
 */
public final class ForeignLimits {
  private ForeignLimits() {}

  /** The row, with the lowest limit that its own and the events up to a day give. */
  public static SecurityRow applied(SecurityRow row, Events events, LocalDate day) {
    Ownership was = row.ownership();
    BigDecimal limit = was.foreignLimit();
    for (CorporateEvent event : events.of(row.id(), row.date().minusDays(1), day)) {
      if (event.terms() instanceof EventTerms.ForeignLimit lowered) {
        limit = limit == null ? lowered.limit() : limit.min(lowered.limit());
      }
    }
    if (limit == null) {
      return row;
    }
    Ownership now =
        new Ownership(
            was.freeFloat(),
            limit,
            was.foreignStrategic(),
            was.foreignRoom(),
            was.lif(),
            was.nvdr());
    return new SecurityRow(
        row.date(),
        row.id(),
        row.name(),
        row.country(),
        row.currency(),
        row.gics(),
        row.shares(),
        now,
        row.listing());
  }

  /** The limit that a row and the events up to a day give; 1 if there is none. */
  public static BigDecimal on(SecurityRow row, Events events, LocalDate day) {
    return Objects.requireNonNullElse(
        applied(row, events, day).ownership().foreignLimit(), BigDecimal.ONE);
  }

  /**
   * Standard methodology, Appendix VII: the terms with a raised limit taken in. They stay as they
   * are unless an earlier, lower limit gives their FIF, since an operator or a transition may have
   * set it.
   */
  public static Terms raised(
      SecurityId security, Terms terms, SecurityMaster securities, Events events, LocalDate day) {
    List<SecurityRow> rows =
        securities.history(security).stream().filter(row -> !row.date().isAfter(day)).toList();
    for (int next = rows.size() - 1; next > 0; next--) {
      SecurityRow latest = rows.get(rows.size() - 1);
      LocalDate until = rows.get(next).date().minusDays(1);
      SecurityRow earlier = rows.get(next - 1);
      if (on(earlier, events, until).compareTo(on(latest, events, day)) < 0
          && under(applied(earlier, events, until), terms).fif().equals(terms.fif())) {
        Terms fresh = under(applied(latest, events, day), terms);
        return fresh.fif().value().compareTo(terms.fif().value()) > 0 ? fresh : terms;
      }
    }
    return terms;
  }

  private static Terms under(SecurityRow row, Terms terms) {
    return terms.under(terms.rule(), row.ownership().withFreeFloat(terms.freeFloat()));
  }
}
