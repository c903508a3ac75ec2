package org.indexops.calculation.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.index.EventTable;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.Timetable;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.review.Workings.Sizing;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calendars.cycle.ReviewDates;

/** What follows from the definition of an index defined by rules. */
record RulesIndex(IndexDefinition definition, Rulebook rulebook) {
  static RulesIndex of(IndexDefinition definition) {
    return new RulesIndex(
        definition, Objects.requireNonNullElse(definition.options().rulebook(), Rulebook.DEFAULT));
  }

  static RulesIndex of(IndexDay index) {
    return of(index.definition());
  }

  Weighting weighting() {
    return rulebook.weight();
  }

  /** Such an index also takes the parent's shares and FIFs at each review. */
  boolean reviewedWithParent() {
    return definition.parent() != null && definition.options().schedule() == null;
  }

  /**
   * Whether it keeps to the parent's shares and FIFs between reviews too. S&amp;P's do not follow
   * MSCI's rules.
   */
  boolean followsParentsTerms(Facts facts) {
    return reviewedWithParent()
        && EventTable.of(facts.family(), Objects.requireNonNull(definition.parent()))
            == EventTable.MSCI;
  }

  Sizing sizing() {
    if (weighting().by() instanceof Weighting.ByField by) {
      if (by.field() == StandardField.FLOAT_CAP) {
        return Sizing.FLOAT_CAP;
      }
      if (by.field() == StandardField.FULL_CAP) {
        return Sizing.FULL_CAP;
      }
    }
    return Sizing.NONE;
  }

  /** The fields whose product, times any capitalisation, gives an uncapped weight. */
  List<Field> factors() {
    List<Field> factors = new ArrayList<>();
    if (sizing() == Sizing.NONE && weighting().by() instanceof Weighting.ByField by) {
      factors.add(by.field());
    }
    Optional.ofNullable(weighting().tilt()).ifPresent(factors::add);
    return factors;
  }

  /**
   * Whether it can decide on any member that its parent's review leaves, even one that joined after
   * the cut-off or had no price then. It can if it ranks nothing and reads no price at the cut-off.
   */
  boolean takesLateEntrants() {
    return reviewedWithParent()
        && rulebook.select() == null
        && weighting().pricedOn() == Weighting.PricedOn.IMPLEMENTATION
        && Stream.concat(rulebook.screens().stream().map(Screen::field), factors().stream())
            .noneMatch(FieldValues::needsPrice);
  }

  int monthsRead() {
    return rulebook.fields().stream().mapToInt(PriceHistory::monthsRead).max().orElse(0);
  }

  /** The reviews that have a step from one day to another, or span those days. */
  List<ReviewDates> reviews(Facts facts, LocalDate from, LocalDate to) {
    return facts.timetable().reviewScheduleOf(definition).orElseThrow().touching(from, to);
  }

  /**
   * The base date, or the cut-off of a review that is implemented on it. An index that is reviewed
   * with its parent has no such review if the parent has none.
   */
  LocalDate firstSelection(Facts facts) {
    LocalDate base = definition.baseDate();
    return reviews(facts, base, base).stream()
        .filter(review -> review.implement().equals(base))
        .filter(review -> !reviewedWithParent() || Timetable.takesPart(parent(facts), review))
        .map(ReviewDates::cutOff)
        .findFirst()
        .orElse(base);
  }

  private IndexDefinition parent(Facts facts) {
    return facts.family().indexes().stream()
        .filter(index -> index.id().equals(definition.parent()))
        .findFirst()
        .orElseThrow();
  }
}
