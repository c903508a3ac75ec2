package org.indexops.intake;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Something in a load that is allowed, but often a mistake.
 *
 * @param subject a security, a currency, a column or a file
 * @param identity with the kind and the subject, what makes a later load's warning the same one, so
 *     that one acknowledgement covers both. Null if each load's is a new one
 */
public record InputWarning(Kind kind, String subject, String text, @Nullable String identity) {
  /** The most of one kind that a load prints. The store keeps the others. */
  private static final int LISTED = 100;

  /** By which warnings are counted, and acknowledged together. */
  public enum Kind implements Coded {
    FILE_NOT_READ,
    SHEET_NOT_READ,
    NO_ROWS,
    FOOTER,
    IGNORED_COLUMN,
    UNKNOWN_SECURITY,
    CHANGED_IDENTITY,
    SPLIT_AGAINST_PRICES,
    PRICE_JUMP,
    PRICE_MOVE,
    STALE_PRICES,
    DOUBTFUL_RATE,
    CALENDAR,
    /** Any other about a file, a row or a cell. */
    INPUT,
    /** What a load does to a review, a publication, a definition or published days. */
    LOAD_EFFECT
  }

  public InputWarning {
    subject = printable(subject.isEmpty() ? "?" : subject);
    text = printable(text);
  }

  /** The same warning wherever it is found again, in whichever file or line. */
  public static InputWarning about(Kind kind, Object subject, Fault finding) {
    return new InputWarning(kind, subject.toString(), finding.toString(), finding.expected());
  }

  /** A new warning each time. */
  public static InputWarning once(Kind kind, String subject, String text) {
    return new InputWarning(kind, subject, text, null);
  }

  public InputWarning asNew() {
    return once(kind, subject, text);
  }

  /** Each kind is cut short on its own, so that none crowds out another. */
  static List<String> lines(List<InputWarning> warnings) {
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    List<String> lines = new ArrayList<>();
    for (InputWarning warning : warnings) {
      if (counts.merge(warning.kind(), 1, Integer::sum) <= LISTED) {
        lines.add(warning.text());
      }
    }
    counts.forEach(
        (kind, count) -> {
          if (count > LISTED) {
            lines.add(
                "... and %s more warnings of the kind %s".formatted(count - LISTED, kind.code()));
          }
        });
    return List.copyOf(lines);
  }

  static String printable(String text) {
    return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", "?") : text;
  }
}
