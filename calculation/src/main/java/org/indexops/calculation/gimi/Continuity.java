package org.indexops.calculation.gimi;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.security.SecurityId;

/** Keeps a few securities in every market's Standard index, by float cap (section 2.4). */
final class Continuity {
  private Continuity() {}

  static int least(MarketStatus status, Limits limits) {
    return limits.count(
        switch (status) {
          case DEVELOPED -> Parameter.GIMI_DEVELOPED_CONTINUITY;
          case FRONTIER -> Parameter.GIMI_FRONTIER_CONTINUITY;
          case EMERGING, STANDALONE -> Parameter.GIMI_EMERGING_CONTINUITY;
        });
  }

  /** {@code reason} is given the words, and how many securities Standard had without this rule. */
  static List<Sized> topUp(
      List<Sized> sized,
      int least,
      Limits limits,
      Predicate<Sized> eligible,
      BiFunction<String, Long, Reason> reason) {
    long standard = sized.stream().filter(Sized::isStandard).count();
    if (standard >= least) {
      return sized;
    }
    double preference = limits.of(Parameter.GIMI_CONTINUITY_PREFERENCE);
    Set<SecurityId> next =
        sized.stream()
            .filter(one -> !one.isStandard() && eligible.test(one))
            .sorted(
                Comparator.comparingDouble(
                        (Sized one) ->
                            one.line().floatCap()
                                * (one.line().held().isIn(Segment.STANDARD) ? preference : 1))
                    .reversed()
                    .thenComparing(one -> one.line().security().id()))
            .limit(least - standard)
            .map(one -> one.line().security().id())
            .collect(Collectors.toSet());
    return sized.stream()
        .map(
            one -> {
              if (!next.contains(one.line().security().id())) {
                return one;
              }
              Size size = one.slot().company() == Size.LARGE ? Size.LARGE : Size.MID;
              String text =
                  "In %s, to keep %s Standard %s in %s"
                      .formatted(
                          size.title(),
                          least,
                          one.company().status() == MarketStatus.FRONTIER && least == 1
                              ? "security"
                              : "securities",
                          one.company().market());
              return new Sized(
                  one.company(),
                  one.line(),
                  one.slot().company(),
                  size,
                  reason.apply(text, standard));
            })
        .toList();
  }
}
