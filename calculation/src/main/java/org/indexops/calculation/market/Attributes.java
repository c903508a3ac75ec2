package org.indexops.calculation.market;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.indexops.calculation.security.SecurityId;
import org.jspecify.annotations.Nullable;

/** The table {@code attributes}: whatever else a desk knows of its securities, by date. */
public final class Attributes {
  public static final Attributes NONE = new Attributes(List.of());

  private final Map<String, Map<SecurityId, NavigableMap<LocalDate, AttributeValue>>> byColumn;
  private final LocalDate lastDay;

  public Attributes(Collection<AttributeValue> values) {
    this(new TreeMap<>(), LocalDate.MAX);
    for (AttributeValue value : values) {
      if (value.hasValue()) {
        byColumn
            .computeIfAbsent(value.column(), column -> new HashMap<>())
            .computeIfAbsent(value.security(), security -> new TreeMap<>())
            .put(value.date(), value);
      }
    }
  }

  private Attributes(
      Map<String, Map<SecurityId, NavigableMap<LocalDate, AttributeValue>>> byColumn,
      LocalDate lastDay) {
    this.byColumn = byColumn;
    this.lastDay = lastDay;
  }

  /** Without the values dated after a day. */
  public Attributes upTo(LocalDate day) {
    return day.isBefore(lastDay) ? new Attributes(byColumn, day) : this;
  }

  /** Those in which some row has a value, in order. */
  public Set<String> columns() {
    return Collections.unmodifiableSet(byColumn.keySet());
  }

  /** The latest value on or before a day. */
  public Optional<AttributeValue> latest(String column, SecurityId security, LocalDate day) {
    return Optional.ofNullable(byColumn.getOrDefault(column, Map.of()).get(security))
        .map(values -> values.floorEntry(day.isAfter(lastDay) ? lastDay : day))
        .map(Map.Entry::getValue);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Attributes that
        && byColumn.equals(that.byColumn)
        && lastDay.equals(that.lastDay);
  }

  @Override
  public int hashCode() {
    return byColumn.hashCode();
  }
}
