package org.indexops.calculation.market;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.indexops.calculation.security.SecurityId;
import java.util.Set;
import java.util.TreeMap;
/** The table {@code attributes}: whatever else a desk knows of its securities, by date. */
public final class Attributes {
  public static final Attributes NONE = new Attributes(List.of());

  private final Map<String, Map<SecurityId, NavigableMap<LocalDate, AttributeValue>>> byColumn =
      new TreeMap<>();

  public Attributes(Collection<AttributeValue> values) {
    for (AttributeValue value : values) {
      byColumn
          .computeIfAbsent(value.column(), column -> new HashMap<>())
          .computeIfAbsent(value.security(), security -> new TreeMap<>())
          .put(value.date(), value);
    }
  }

  /** Those in which some row has a value, in order. */
  public Set<String> columns() {
    return Collections.unmodifiableSet(byColumn.keySet());
  }

  /** The latest value on or before a day. */
  public Optional<AttributeValue> latest(String column, SecurityId security, LocalDate day) {
    return Optional.ofNullable(byColumn.getOrDefault(column, Map.of()).get(security))
        .map(values -> values.floorEntry(day))
        .map(Map.Entry::getValue);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Attributes that && byColumn.equals(that.byColumn);
  }

  @Override
  public int hashCode() {
    return byColumn.hashCode();
  }
}
