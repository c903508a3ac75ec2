package org.indexops.activities.closure;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indexops.activities.agenda.FamilyBooks;
import org.indexops.calculation.closure.MarketClosures;
import org.indexops.calculation.holding.Warning;
import org.indexops.calculation.market.Closure;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.calendars.market.Country;
import org.indexops.db.agenda.Step;
import org.indexops.db.alert.Alert;
import org.indexops.db.review.PostponementStore;

/** Decides which markets' review changes wait on an implementation day, and records them. */
public record Disruptions(FamilyBooks books, Step implementation) {

  /** Returns the countries that wait. */
  public List<Country> postponeAmong(Collection<Country> countries) {
    if (!Methodologies.of(books.facts().family().root()).waitsForClosedMarkets()) {
      return List.of();
    }
    LocalDate day = implementation.date();
    MarketClosures closures = books.closures();
    PostponementStore store = new PostponementStore(books.sql());
    boolean live = books.horizon().isLive(books.times().close().on(day));
    List<Country> shut =
        countries.stream()
            .filter(country -> closures.strikes(country, day, Closure.Kind.FULL_DAY))
            .toList();
    List<Country> waiting = new ArrayList<>();
    for (Country country : countries) {
      boolean outage =
          !shut.contains(country) && closures.strikes(country, day, Closure.Kind.OUTAGE);
      Optional<PostponementStore.Choice> choice =
          store
              .chosen(books.id(), implementation.month(), country)
              .map(PostponementStore.Chosen::choice);
      if (outage && !live) {
        books.warn(
            List.of(
                new Warning(
                    day,
                    Warning.Kind.OUTAGE_IGNORED,
                    country.code(),
                    "%s had an outage on the implementation day of review %s. Its changes went ahead."
                        .formatted(country, implementation.period()))));
      } else if ((outage || shut.contains(country))
          && !choice.equals(Optional.of(PostponementStore.Choice.AS_PLANNED))) {
        boolean needsChoice = live && choice.isEmpty() && (outage || shut.size() > 1);
        store.add(
            books.id(),
            new PostponementStore.Postponed(
                implementation.month(), country, day, outage, needsChoice));
        waiting.add(country);
        if (needsChoice) {
          ask(
              implementation.month(),
              country,
              "",
              "%s on %s"
                  .formatted(outage ? "it had an outage" : "several markets were closed", day));
        }
      }
    }
    return waiting;
  }

  /** At a cut-off: asks about each market whose part of an earlier review still waits. */
  public static void runningInto(FamilyBooks books, Step cutOff) {
    Map<Step.Key, Step> done = books.done();
    for (PostponementStore.Postponed earlier : new PostponementStore(books.sql()).of(books.id())) {
      if (!new PostponedPart(books, earlier).isOver(done)
          && books.horizon().isLive(books.times().close().on(cutOff.date()))) {
        new Disruptions(books, cutOff)
            .ask(
                earlier.period(),
                earlier.country(),
                " into " + cutOff.period(),
                "its closure has run into the review of " + cutOff.period());
      }
    }
  }

  private void ask(YearMonth period, Country country, String occasion, String why) {
    books.alert(
        Alert.Kind.NEEDS_DECISION,
        "postponement/%s/%s/%s%s".formatted(books.id(), period, country, occasion),
        "The %s review changes of %s in %s wait, because %s. Decide with: closure choose."
            .formatted(period, books.id(), country, why));
  }
}
