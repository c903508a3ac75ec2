package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Factors;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.Limits;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;

/** Edition 2026's terms: each FIF times its adjustment factors, which the family remembers. */
final class AdjustedTerms implements ReviewTerms {
  private final ReviewContext review;
  private final Limits limits;
  private final Map<SecurityId, Factors> factors = new HashMap<>();

  AdjustedTerms(ReviewContext review) {
    this.review = review;
    limits = review.limits();
  }

  @Override
  public Terms of(Line line, Size held) {
    Adjustment adjustment = requireNonNull(line.adjustment());
    Candidate security = migrates(line, held) ? migrating(line, adjustment) : line.security();
    Terms terms = SteppedTerms.held(security, adjustment.after(), limits);
    LocalDate day = review.index().day();
    // One that is left out keeps its factors too, in case an operator adds it.
    factors.put(
        security.id(),
        adjustment
            .after()
            .withInUse(
                held == Size.OUT ? null : new Factors.InUse(new DatedTerms(day, terms), day)));
    return terms;
  }

  /** Where a member's size stays as it is, the decision that matters is that of its FIF. */
  @Override
  public Reason explain(Line line, Size held, Reason reason) {
    Adjustment adjustment = requireNonNull(line.adjustment());
    List<Reason> further =
        Stream.concat(
                adjustment.factorReasons().stream(),
                adjustment.thresholdReasons().stream()
                    .filter(
                        one ->
                            held != Size.OUT
                                && !(migrates(line, held)
                                    && one.rule().equals(ScreenRule.FIF_THRESHOLD.code()))))
            .filter(one -> !one.rule().equals(reason.rule()))
            .toList();
    if (further.isEmpty() || (held == Size.OUT && !isOfFloat(reason))) {
      return reason;
    }
    Reason main =
        held != Size.OUT
                && held == line.held()
                && reason.rule().equals(GimiRule.SIZE_SEGMENT.code())
            ? further.get(0)
            : reason;
    return new Reason(
        main.rule(),
        Stream.concat(Stream.of(reason), further.stream())
            .map(Reason::text)
            .collect(Collectors.joining(". ")),
        main.figure(),
        main.threshold());
  }

  @Override
  public Memory remember(Memory planned) {
    Map<SecurityId, Factors> all = new HashMap<>();
    review.before().factors().forEach((security, was) -> all.put(security, was.outside()));
    factors.forEach(
        (security, next) ->
            all.put(
                security, next.inUse() == null && review.dates() == null ? next.outside() : next));
    return planned.withFactors(all);
  }

  private static boolean isOfFloat(Reason reason) {
    return Stream.of(
            GimiRule.UNIVERSE_SIZE,
            GimiRule.FINAL_FLOAT,
            GimiRule.MINIMUM_FIF,
            GimiRule.QUARTERLY_SIZE)
        .anyMatch(rule -> rule.code().equals(reason.rule()));
  }

  private static boolean migrates(Line line, Size held) {
    return line.isMember()
        && held != Size.OUT
        && held.isIn(Segment.STANDARD) != line.held().isIn(Segment.STANDARD);
  }

  /** The FIF has no threshold then, though the shares keep theirs. */
  private static Candidate migrating(Line line, Adjustment adjustment) {
    return SteppedTerms.withTerms(
        line.security(), adjustment.latest().withShares(line.security().terms().shares()));
  }
}
