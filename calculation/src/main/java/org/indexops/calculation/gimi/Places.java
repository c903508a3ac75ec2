package org.indexops.calculation.gimi;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.indexops.calculation.holding.MarketSizing;
import org.indexops.calculation.holding.Size;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.universe.Figures;

/**
 * Which companies have a place in each segment of a market, and on what claim.
 *
 * @param claims for Large Cap, Standard and the IMI, by company
 */
record Places(
    SegmentCounts counts, Buffers buffers, Map<Segment, Map<String, Buffers.Claim>> claims) {
  Size sizeOf(Company company) {
    return claim(company, Segment.LARGE).isPresent()
        ? Size.LARGE
        : claim(company, Segment.STANDARD).isPresent()
            ? Size.MID
            : claim(company, Segment.IMI).isPresent() ? Size.SMALL : Size.OUT;
  }

  /** A security that is held at its company's size, with the threshold that decided it. */
  Sized placed(Company company, Line line) {
    Size was = line.held();
    Size size = sizeOf(company);
    Segment segment = decisive(company, was, size);
    double cutoff = counts.of(segment).cutoff();
    Test test =
        claim(company, segment)
            .map(Places::passed)
            .orElseGet(() -> failed(company, segment, cutoff));
    double threshold =
        cutoff
            * switch (test.against()) {
              case LOWER_BUFFER -> buffers.lower();
              case CUTOFF -> 1;
              case UPPER_BUFFER -> buffers.upper();
            };
    boolean migrates = was != size && was != Size.OUT && size != Size.OUT;
    String text =
        "%s: full cap %s %s"
            .formatted(
                migrates
                    ? "Migrates from %s to %s".formatted(was.title(), size.title())
                    : "In " + size.title(),
                Figures.usd(company.fullCap()),
                test.words()
                    .formatted(
                        MarketSizing.title(segment), Figures.usd(threshold), company.market()));
    return new Sized(
        company,
        line,
        size,
        size,
        (migrates ? GimiRule.MIGRATION : GimiRule.SIZE_SEGMENT)
            .because(text, company.fullCap(), threshold));
  }

  private enum Against {
    LOWER_BUFFER,
    CUTOFF,
    UPPER_BUFFER
  }

  /** {@code words} take the segment, the threshold and the market. */
  private record Test(Against against, String words) {}

  /** The segment that it leaves, or is large enough for and still misses; otherwise its own. */
  private Segment decisive(Company company, Size was, Size size) {
    if (size == Size.LARGE) {
      return Segment.LARGE;
    }
    Segment next =
        size == Size.MID ? Segment.LARGE : size == Size.SMALL ? Segment.STANDARD : Segment.IMI;
    boolean missed = was == size && Figures.reaches(company.fullCap(), counts.of(next).cutoff());
    return was.compareTo(size) < 0 || missed ? next : endingAt(size);
  }

  private static Segment endingAt(Size size) {
    return switch (size) {
      case LARGE -> Segment.LARGE;
      case MID -> Segment.STANDARD;
      case SMALL, OUT -> Segment.IMI;
    };
  }

  private static Test passed(Buffers.Claim claim) {
    return switch (claim) {
      case MEMBER_ABOVE_CUTOFF, NEW_ABOVE_CUTOFF ->
          new Test(Against.CUTOFF, "reaches the %s cutoff of %s in %s");
      case ABOVE_UPPER_BUFFER ->
          new Test(Against.UPPER_BUFFER, "is above the %s upper buffer, which ends at %s in %s");
      case MEMBER_IN_LOWER_BUFFER ->
          new Test(Against.LOWER_BUFFER, "is within the %s lower buffer, which ends at %s in %s");
      case IN_UPPER_BUFFER ->
          new Test(Against.CUTOFF, "reaches the %s cutoff of %s in %s, and a place is free");
      case MEMBER_NOT_RETESTED ->
          new Test(
              Against.CUTOFF, "is not tested at a light review against the %s cutoff of %s in %s");
    };
  }

  private Test failed(Company company, Segment segment, double cutoff) {
    double size = company.fullCap();
    if (Figures.reaches(size, cutoff)) {
      return company.wasIn(segment)
              || company.was().isEmpty()
              || Figures.exceeds(size, cutoff * buffers.upper())
          ? new Test(Against.CUTOFF, "reaches the %s cutoff of %s in %s, but no place is left")
          : new Test(
              Against.UPPER_BUFFER,
              "is within the %s upper buffer, which ends at %s in %s, and no place is left");
    }
    if (!company.wasIn(segment)) {
      return new Test(Against.CUTOFF, "is under the %s cutoff of %s in %s");
    }
    return Figures.reaches(size, cutoff * buffers.lower())
        ? new Test(Against.CUTOFF, "is under the %s cutoff of %s in %s, and no place is left")
        : new Test(Against.LOWER_BUFFER, "is under the %s lower buffer, which ends at %s in %s");
  }

  private Optional<Buffers.Claim> claim(Company company, Segment segment) {
    return Optional.ofNullable(requireNonNull(claims.get(segment)).get(company.id()));
  }
}
