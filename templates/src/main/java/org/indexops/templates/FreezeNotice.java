package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;

/**
 * A public step of a freeze review.
 *
 * @param date the consultation's closing date, or the freeze's effective date
 */
public record FreezeNotice(
    IndexLabel family,
    YearMonth period,
    Stage stage,
    LocalDate announce,
    LocalDate date,
    String reasons,
    int responses)
    implements PrivateNotice {

  /** Which step. */
  public enum Stage {
    CONSULTATION("consultation on freezing the history"),
    ANNOUNCEMENT("history to be frozen"),
    WITHDRAWAL("history stays unfrozen"),
    IN_EFFECT("history now frozen");

    private final String label;

    Stage(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    public String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public String template() {
    return "freeze";
  }
}
