package org.indexops.calculation.rules;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.holding.Holding;
import org.indexops.calculation.holding.IndexBook;
import org.indexops.calculation.holding.Newcomer;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.index.EventTable;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Newcomers;

/**
 * An index holds the shares that its members spin off, from their first close to the next review.
 */
final class SpunOffCompanies {
  private SpunOffCompanies() {}

  /**
   * Comes after the close's ex-dates, and before its other changes.
   *
   * @param given the terms on which a company must be held, where they are not its own row's
   */
  static void admit(IndexDay index, Function<SecurityId, Optional<Terms>> given) {

    List<Newcomer> newcomers =
        Newcomers.at(index).stream()
            .filter(
                newcomer ->
                    newcomer.origin().kind() == Newcomer.Kind.SPIN_OFF
                        && newcomer.comesOfConstituent())
            .filter(newcomer -> index.book().holds(newcomer.origin().source()))
            .map(
                newcomer ->
                    isStillInItsSource(index, newcomer.origin())
                        ? new Newcomer(
                            newcomer.security(), newcomer.origin(), null, newcomer.predecessor())
                        : newcomer)
            .toList();
    for (Newcomer newcomer : newcomers) {
      if (newcomer.firstClose() != null) {
        SecurityId spun = newcomer.security();
        receive(index, newcomer, given.apply(spun).orElseGet(() -> index.market().known(spun)));
      }
    }
    Newcomers.rememberWaiting(index, newcomers);
  }

  /**
   * A family has one price for each security. Under an S&amp;P root, what is spun off comes out of
   * the old company's only when that trades.
   */
  private static boolean isStillInItsSource(IndexDay index, Newcomer.Origin origin) {
    return EventTable.ofRoot(index.facts().family()) == EventTable.SP
        && index.facts().events().atClose(origin.close()).stream()
            .anyMatch(
                event ->
                    event.label().equals(origin.event())
                        && index.market().quote(origin.source()).date().isBefore(event.date()));
  }

  private static void receive(IndexDay index, Newcomer newcomer, Terms terms) {
    IndexBook book = index.book();
    SecurityId spun = newcomer.security();
    Holding held = book.find(spun).orElse(new Holding(spun, terms, 0));
    if (held.terms().floatShares() == 0) {
      book.warn(
          Warning.Kind.LEFT_OUT,
          "%s cannot hold %s, which comes of %s, since its FIF is 0."
              .formatted(index.id(), spun, newcomer.origin().event()));
      return;
    }
    Holding after =
        new Holding(
            spun,
            held.terms(),
            held.cappingFactor() + received(index, newcomer) / held.terms().floatShares());
    if (book.holds(spun)) {
      book.place(after);
    } else if (after.cappingFactor() > 0) {
      book.add(
          after,
          newcomer.grounds(
              index.day(),
              RulebookRule.SPIN_OFF.because(
                  newcomer.origin().describe() + " and held until the next review")));
    }
  }

  /** In the shares that the new company's quote is for. */
  private static double received(IndexDay index, Newcomer newcomer) {
    Newcomer.Origin origin = newcomer.origin();
    SecurityId source = origin.source();
    double indexShares =
        index.book().find(source).orElseThrow().terms().floatShares()
            * requireNonNull(index.book().opening().bySecurity().get(source)).cappingFactor();
    for (CorporateEvent event : index.facts().events().atClose(origin.close())) {
      if (event.label().equals(origin.event())
          && event.terms() instanceof EventTerms.SpinOff spinOff) {
        return indexShares
            / quotedPerShareOf(event.date().minusDays(1), source, index.market())
            * spinOff.ratio().perShare()
            * quotedPerShareOf(event.date(), newcomer.security(), index.market());
      }
    }
    return 0;
  }

  private static double quotedPerShareOf(LocalDate day, SecurityId security, Valuation market) {
    LocalDate quoted = market.quote(security).date();
    return market.shareHistory().factor(security, day, quoted)
        / market.shareHistory().factor(security, quoted, day);
  }
}
