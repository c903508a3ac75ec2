package org.indexops.activities.notice;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.holding.Change;
import org.indexops.db.event.EventAnnouncement;
import org.indexops.db.event.EventOutline;

/** Says in a line what an event does to a family's indexes. */
public final class EventEffect {
  private EventEffect() {}

  public static String of(EventOutline event, List<Change> changes) {
    if (waitsForReview(event, changes)) {
      return "No change at this close; the next review takes it into account";
    }
    Map<String, List<String>> indexes =
        changes.stream()
            .collect(
                Collectors.groupingBy(
                    EventEffect::words,
                    TreeMap::new,
                    Collectors.mapping(change -> change.index().value(), Collectors.toList())));
    return indexes.entrySet().stream()
        .map(line -> line.getKey() + " " + String.join(", ", new TreeSet<>(line.getValue())))
        .collect(Collectors.joining("; "));
  }

  public static boolean waitsForReview(EventOutline event, List<Change> changes) {
    return changes.isEmpty() && event.type().equals(EventType.OFFERING.code());
  }

  /** An addition must have been named. Any other change follows from the event's terms. */
  static boolean foretells(EventAnnouncement told, Change change) {
    return change.kind() != Change.Kind.ADD
        || Stream.of(told.effect().split("; ")).anyMatch(line -> line.startsWith(words(change)));
  }

  private static String words(Change change) {
    return switch (change.kind()) {
      case ADD -> "%s joins".formatted(change.security());
      case DELETE -> "%s leaves".formatted(change.security());
      case SHARES -> "%s has %s shares in".formatted(change.security(), plain(change));
      case FIF -> "%s has a FIF of %s in".formatted(change.security(), plain(change));
    };
  }

  private static String plain(Change change) {
    return new BigDecimal(requireNonNull(change.after()), MathContext.DECIMAL64)
        .stripTrailingZeros()
        .toPlainString();
  }
}
