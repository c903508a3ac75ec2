package org.indexops.intake.table;

import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.event.EventStatus;
import org.indexops.calculation.event.EventType;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.db.input.EventRow;
import org.indexops.intake.cell.CellType;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.InputRow;
import org.jspecify.annotations.Nullable;

/** A row of {@code events}. Its type decides which columns it needs and which it may have. */
final class EventParser {
  private static final CellType<EventType> TYPE = Cells.code(EventType.class);
  private static final CellType<EventStatus> STATUS = Cells.code(EventStatus.class);
  private static final String NEW = "new_shares";
  private static final String OLD = "old_shares";
  private static final String AMOUNT = "amount";
  private static final String PRICE = "price";
  private static final String OTHER = "other_security_id";
  private static final String GICS = "gics";
  private static final String FLOAT = "free_float";
  private static final String LIMIT = "foreign_limit";

  private final InputRow row;
  private final EventType type;

  private EventParser(InputRow row, EventType type) {
    this.row = row;
    this.type = type;
  }

  static EventRow parse(InputRow row) {
    EventType type = row.get("type", TYPE);
    EventStatus status = row.has("status") ? row.get("status", STATUS) : EventStatus.CONFIRMED;
    return new EventParser(row, type).event(status, row.isSound());
  }

  /** With an unknown type or status, nothing can be said of the terms. */
  private EventRow event(EventStatus status, boolean kindKnown) {
    EventRow event =
        new EventRow(
            row.get("event_id", Cells.ID),
            row.get("security_id", Cells.SECURITY),
            type,
            status,
            status == EventStatus.UNDETERMINED
                ? row.optional("date", Cells.DATE)
                : row.get("date", Cells.DATE),
            row.optional("announced_on", Cells.DATE),
            type == EventType.OFFERING ? issuedShares() : term(NEW, Cells.POSITIVE),
            term(OLD, Cells.POSITIVE),
            term(AMOUNT, Cells.POSITIVE),
            term(
                PRICE,
                type == EventType.DELETION || type == EventType.BANKRUPTCY
                    ? Cells.NOT_NEGATIVE
                    : Cells.POSITIVE),
            term(OTHER, Cells.SECURITY),
            term(GICS, Cells.GICS),
            term(FLOAT, Cells.RATIO),
            term(LIMIT, Cells.RATIO),
            currency());
    if (row.isSound() && event.security().equals(event.other())) {
      row.fault(OTHER, "expected a security other than the event's own");
    }
    if (kindKnown) {
      Stream.of(NEW, OLD, AMOUNT, PRICE, OTHER, GICS, FLOAT, LIMIT)
          .filter(column -> row.has(column) && !uses(column))
          .forEach(
              column ->
                  row.warn(column, "ignored; the type %s does not use it".formatted(type.code())));
      if (status == EventStatus.CONFIRMED) {
        requireTerms(event);
      }
    }
    return event;
  }

  private void requireTerms(EventRow event) {
    needed().stream()
        .filter(column -> !row.has(column))
        .forEach(
            column ->
                row.fault(column, "expected a value for this %s event".formatted(type.code())));
    if (type == EventType.OFFERING && event.newShares() == null && event.freeFloat() == null) {
      row.fault(NEW, "expected the shares issued, or the free_float after a secondary offering");
    }
  }

  private List<String> needed() {
    return switch (type) {
      case DIVIDEND, SPECIAL_DIVIDEND -> List.of(AMOUNT);
      case SPLIT, BONUS -> List.of(NEW, OLD);
      case RIGHTS -> List.of(NEW, OLD, PRICE);
      case SPIN_OFF -> List.of(NEW, OLD, OTHER);
      case ACQUISITION -> row.has(NEW) || row.has(OLD) ? List.of(NEW, OLD, OTHER) : List.of();
      case GICS_CHANGE -> List.of(GICS);
      case FOREIGN_LIMIT -> List.of(LIMIT);
      case DELETION, OFFERING, IPO, BANKRUPTCY, SUSPENSION, RESUMPTION -> List.of();
    };
  }

  private boolean uses(String column) {
    List<String> optional =
        switch (type) {
          case DELETION, BANKRUPTCY -> List.of(PRICE);
          case ACQUISITION -> List.of(OTHER, AMOUNT, FLOAT);
          case OFFERING -> List.of(NEW, FLOAT);
          default -> List.of();
        };
    return optional.contains(column) || needed().contains(column);
  }

  private <T> @Nullable T term(String column, CellType<T> cell) {
    return uses(column) ? row.optional(column, cell) : null;
  }

  /** Vendors give a currency on every row, so one that has nothing to qualify is no surprise. */
  private @Nullable CurrencyCode currency() {
    return Stream.of(AMOUNT, PRICE).anyMatch(column -> uses(column) && row.has(column))
        ? row.optional("currency", Cells.CURRENCY)
        : null;
  }

  /** A secondary offering may say that it issues none with a 0. */
  private @Nullable Double issuedShares() {
    Double shares = term(NEW, Cells.NOT_NEGATIVE);
    return shares == null || shares == 0 ? null : shares;
  }
}
