package org.indexops.activities.review;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.preview.NearMiss;

/**
 * A security close to a threshold, as people are shown it.
 *
 * @param distance above the threshold if positive, as a fraction of it
 */
public record NearThreshold(
    String indexId,
    String test,
    String securityId,
    String name,
    String verdict,
    double figure,
    double threshold,
    double distance,
    String reason) {
  /** How many are shown from each side of a threshold, unless the reader asks for more. */
  public static final int EACH_SIDE = 3;

  public static List<NearThreshold> of(List<NearMiss> nearest, Facts facts, LocalDate cutOff) {
    return nearest.stream()
        .map(
            one ->
                new NearThreshold(
                    one.index().value(),
                    one.test(),
                    one.security().value(),
                    ReviewChanges.name(facts, one.security(), cutOff),
                    one.verdict().code(),
                    one.figure(),
                    one.threshold(),
                    one.distance(),
                    one.reason()))
        .toList();
  }

  /** Such as {@code +2.5%}. */
  public String distanceInWords() {
    return threshold == 0
        ? String.format(Locale.ROOT, "%+.4f", distance)
        : String.format(Locale.ROOT, "%+,.1f%%", distance * 100);
  }

  /** A rule's code in words. A screen stays as it is defined. */
  public String testInWords() {
    return test.contains(" ")
        ? test
        : test.substring(0, 1).toUpperCase(Locale.ROOT)
            + test.substring(1).replace('_', ' ').replace("fif", "FIF");
  }
}
