package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;

/** One of a month's two announcements of GICS changes. The second repeats those of the first. */
public record GicsNotice(
    IndexLabel family,
    YearMonth period,
    Round round,
    LocalDate announce,
    LocalDate implement,
    List<Reclassification> changes)
    implements Notice {

  /** Which of the month's announcements this is. */
  public enum Round {
    FIRST,
    SECOND;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A security's new code, and the indexes and slices that it leaves and joins at the month end.
   *
   * @param eligible the indexes that may add it, but only at a later review
   */
  public record Reclassification(
      SecurityLabel security,
      String oldCode,
      String newCode,
      LocalDate firstAnnounced,
      List<IndexLabel> leaves,
      List<IndexLabel> joins,
      List<IndexLabel> eligible) {
    /** For a code that takes a security into no index. */
    public Reclassification(
        SecurityLabel security,
        String oldCode,
        String newCode,
        LocalDate firstAnnounced,
        List<IndexLabel> leaves) {
      this(security, oldCode, newCode, firstAnnounced, leaves, List.of(), List.of());
    }

    public Reclassification {
      leaves = List.copyOf(leaves);
      joins = List.copyOf(joins);
      eligible = List.copyOf(eligible);
    }
  }

  public GicsNotice {
    changes = SecurityLabel.sorted(changes, Reclassification::security);
  }

  @Override
  public String template() {
    return "gics";
  }
}
