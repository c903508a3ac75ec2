package org.indexops.calculation.gimi;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Memory;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.universe.Candidate;

/**
 * A company's full cap counts all its securities; {@code lines} are those that have passed the
 * screens so far.
 */
record Company(String id, String market, MarketStatus status, double fullCap, List<Line> lines) {
  /** Its securities are all in the market of the largest. */
  static Company of(List<Line> lines) {
    Candidate main =
        Collections.max(lines, Comparator.comparingDouble(line -> line.security().fullCap()))
            .security();
    return new Company(
        main.company(),
        Markets.of(main),
        main.rules().status(),
        lines.stream().mapToDouble(line -> line.security().fullCap()).sum(),
        lines);
  }

  Company with(List<Line> passed) {
    return new Company(id, market, status, fullCap, passed);
  }

  Company with(Predicate<Line> kept) {
    return with(lines.stream().filter(kept).toList());
  }

  boolean developed() {
    return status == MarketStatus.DEVELOPED;
  }

  /** Whether the IMI holds any of its securities. */
  boolean isMember() {
    return lines.stream().anyMatch(Line::isMember);
  }

  double floatCap() {
    return lines.stream().mapToDouble(Line::floatCap).sum();
  }

  /** Its size until now. Empty if it is new to the investable universe. */
  Optional<Size> was() {
    return lines.stream()
        .flatMap(line -> Stream.ofNullable(line.slot()))
        .map(Memory.Slot::company)
        .min(Comparator.naturalOrder());
  }

  boolean wasIn(Segment segment) {
    return was().filter(size -> size.isIn(segment)).isPresent();
  }

  /** With the cap of classes that are not among its securities. */
  Company plus(double otherClasses) {
    return new Company(id, market, status, fullCap + otherClasses, lines);
  }
}
