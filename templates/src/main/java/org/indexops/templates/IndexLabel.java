package org.indexops.templates;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a notice names an index.
 *
 * @param decimals the places of its published levels, if its definition gives them
 */
public record IndexLabel(
    String id,
    String name,
    @Nullable String isin,
    @Nullable String ticker,
    @Nullable Integer decimals) {
  public IndexLabel(String id, String name) {
    this(id, name, null, null, null);
  }

  /** Such as {@code ISIN DE0008469008, ticker TOP30}. Empty if it has neither. */
  public String identifiers() {
    return Stream.concat(
            Stream.ofNullable(isin).map("ISIN "::concat),
            Stream.ofNullable(ticker).map("ticker "::concat))
        .collect(Collectors.joining(", "));
  }

  /** The pattern in which a template prints its levels. Null leaves that to the template. */
  public @Nullable String levelFormat() {
    return levelFormat(decimals);
  }

  static @Nullable String levelFormat(@Nullable Integer decimals) {
    return decimals == null
        ? null
        : (decimals == 0 ? "0" : "0." + "0".repeat(decimals)) + ";; roundingMode=halfUp";
  }
}
