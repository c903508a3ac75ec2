package org.indexops.db.event;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.market.DayCalendar;
import org.jspecify.annotations.Nullable;

/**
 * An event, or a change of supplied membership, as clients read it. A change to any part is an
 * amendment.
 */
public record EventOutline(
    String id,
    String type,
    SecurityId security,
    @Nullable SecurityId other,
    @Nullable LocalDate date,
    String terms) {
  /** The type of a date's supplied weights. */
  public static final String REWEIGHTING = "reweighting";

  public static String reweightingId(LocalDate close) {
    return "weights-" + close;
  }

  public boolean isReweighting() {
    return type.equals(REWEIGHTING);
  }

  public Set<SecurityId> parties() {
    return Stream.concat(Stream.of(security), Stream.ofNullable(other)).collect(Collectors.toSet());
  }

  /** The close that takes it in: Monday's, for a date at a weekend. */
  public Optional<LocalDate> close() {
    return Optional.ofNullable(date).map(DayCalendar.BUSINESS_DAYS::nextOrSame);
  }
}
