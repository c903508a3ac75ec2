package org.indexops.calculation.preview;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Figures;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * One way in which two selections for a review differ about a security.
 *
 * @param before null if the first has no such value
 * @param reason the second's, if it decides on the security
 */
public record DecisionChange(
    IndexId index,
    SecurityId security,
    Aspect aspect,
    @Nullable String before,
    @Nullable String after,
    String reason) {
  /** What can differ. */
  public enum Aspect implements Coded {
    VERDICT,
    FIF,
    SHARES,
    REASON,
    /** Of an index that sets its own, at the cut-off's prices. */
    WEIGHT
  }

  /** By aspect, index and security. A candidate that stays out of both is no difference. */
  public static List<DecisionChange> between(
      Map<IndexId, List<Decision>> first, Map<IndexId, List<Decision>> second) {
    List<DecisionChange> changes = new ArrayList<>();
    Stream.concat(first.keySet().stream(), second.keySet().stream())
        .distinct()
        .forEach(
            index -> {
              Map<SecurityId, Decision> earlier = new HashMap<>();
              first
                  .getOrDefault(index, List.of())
                  .forEach(made -> earlier.put(made.security(), made));
              for (Decision made : second.getOrDefault(index, List.of())) {
                compare(index, made.security(), earlier.remove(made.security()), made, changes);
              }
              earlier.forEach((security, made) -> compare(index, security, made, null, changes));
            });
    changes.sort(
        Comparator.comparing(DecisionChange::aspect)
            .thenComparing(DecisionChange::index)
            .thenComparing(DecisionChange::security));
    return changes;
  }

  private static void compare(
      IndexId index,
      SecurityId security,
      @Nullable Decision was,
      @Nullable Decision now,
      List<DecisionChange> into) {
    if (Objects.equals(was, now) || (staysOut(was) && staysOut(now)) || staysAsItWas(was, now)) {
      return;
    }
    for (Aspect aspect : Aspect.values()) {
      String before = was == null ? null : value(aspect, was);
      String after = now == null ? null : value(aspect, now);
      boolean comparable =
          switch (aspect) {
            case VERDICT -> true;
            case FIF, SHARES, WEIGHT ->
                was != null
                    && now != null
                    && was.verdict().holdsAfter()
                    && now.verdict().holdsAfter();
            // Only the reasons of additions and deletions are published.
            case REASON ->
                was != null
                    && now != null
                    && was.verdict() == now.verdict()
                    && now.verdict() != Decision.Verdict.KEEP;
          };
      if (comparable && !Objects.equals(before, after)) {
        into.add(
            new DecisionChange(
                index,
                security,
                aspect,
                before,
                after,
                now == null ? "No longer considered" : now.reason().text()));
      }
    }
  }

  /** As most members do. Writing out their figures to compare them is slow. */
  private static boolean staysAsItWas(@Nullable Decision was, @Nullable Decision now) {
    return was != null
        && now != null
        && was.verdict() == Decision.Verdict.KEEP
        && now.verdict() == Decision.Verdict.KEEP
        && Objects.equals(was.workings(), now.workings())
        && Optional.ofNullable(was.terms())
            .map(DatedTerms::terms)
            .equals(Optional.ofNullable(now.terms()).map(DatedTerms::terms));
  }

  private static boolean staysOut(@Nullable Decision decision) {
    return decision == null || decision.verdict() == Decision.Verdict.EXCLUDE;
  }

  /** In words. Null if the decision has none. */
  public static @Nullable String value(Aspect aspect, Decision decision) {
    Optional<Terms> terms = Optional.ofNullable(decision.terms()).map(DatedTerms::terms);
    return switch (aspect) {
      case VERDICT -> decision.verdict().code();
      case FIF -> terms.map(known -> fif(known.fif().value())).orElse(null);
      case SHARES -> terms.map(known -> shares(known.shares())).orElse(null);
      case REASON -> decision.reason().text();
      case WEIGHT ->
          Optional.ofNullable(decision.workings())
              .flatMap(
                  shown ->
                      shown
                          .cappedWeight()
                          .or(
                              () ->
                                  Optional.ofNullable(shown.basis())
                                      .filter(
                                          basis ->
                                              basis.sizing() == Workings.Sizing.NONE
                                                  && shown.screens().isEmpty()
                                                  && basis.usdPrice() == null)
                                      .map(Workings.Basis::factor)))
              .map(Figures::exactPercent)
              .orElse(null);
    };
  }

  /** With two decimals, or all that it has. */
  public static String fif(BigDecimal fif) {
    BigDecimal plain = fif.stripTrailingZeros();
    return plain.setScale(Math.max(2, plain.scale())).toPlainString();
  }

  public static String shares(double shares) {
    return String.format(Locale.ROOT, "%,.0f", shares);
  }
}
