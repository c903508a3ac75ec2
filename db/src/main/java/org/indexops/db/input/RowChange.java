package org.indexops.db.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One value that an input row gives in place of another.
 *
 * @param id what the row is about: a security, an event, a currency, an index and its parameter
 * @param was null if no row gave one
 */
public record RowChange(
    String table,
    String id,
    @Nullable String securityId,
    @Nullable LocalDate date,
    String field,
    @Nullable String was,
    @Nullable String now,
    String file,
    int line,
    long batch) {
  static @Nullable String text(@Nullable Object value) {
    return value instanceof Number number
        ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
        : Objects.toString(value, null);
  }
}
