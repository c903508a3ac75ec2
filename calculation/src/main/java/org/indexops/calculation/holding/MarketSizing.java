package org.indexops.calculation.holding;

import java.util.List;
import org.indexops.calculation.index.Segment;

/**
 * How a GIMI review sized one market. Sizes are company full caps in US dollars.
 *
 * @param minimumSize of a newcomer to its equity universe
 * @param segments Large Cap, Standard and the IMI, in that order
 * @param curve from the largest company down; of a large market, a sample
 */
public record MarketSizing(
    String market, double minimumSize, List<SegmentSizing> segments, List<Point> curve) {
  /** Those that have a number of companies and a cutoff, the narrowest first. */
  public static final List<Segment> SEGMENTS =
      List.of(Segment.LARGE, Segment.STANDARD, Segment.IMI);

  /**
   * One segment's number of companies and cutoff.
   *
   * @param coverage of the largest {@code companiesAfter}, before buffers and final requirements
   * @param basis why the number is what it is, in words
   */
  public record SegmentSizing(
      Segment segment,
      double reference,
      double rangeLow,
      double rangeHigh,
      int companiesBefore,
      int companiesAfter,
      double cutoff,
      double coverage,
      String basis) {
    public String title() {
      return MarketSizing.title(segment);
    }
  }

  /** The part of the market's investable float cap that the companies down to a size cover. */
  public record Point(double fullCap, double coverage) {}

  public MarketSizing {
    segments = List.copyOf(segments);
    curve = List.copyOf(curve);
  }

  /** The name of the segment whose cutoff bounds this one. */
  public static String title(Segment segment) {
    return switch (segment) {
      case LARGE -> "Large Cap";
      case MID, STANDARD -> "Standard";
      case SMALL, IMI -> "IMI";
    };
  }
}
