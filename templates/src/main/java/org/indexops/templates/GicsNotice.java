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

  /** A security's new code, and the indexes from which that code removes it. */
  public record Reclassification(
      SecurityLabel security,
      String oldCode,
      String newCode,
      LocalDate firstAnnounced,
      List<IndexLabel> leaves) {
    public Reclassification {
      leaves = List.copyOf(leaves);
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
