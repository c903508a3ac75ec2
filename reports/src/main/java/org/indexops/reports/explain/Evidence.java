package org.indexops.reports.explain;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.security.Terms;
import org.indexops.db.evidence.InputLine;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.Sourced;
import org.jspecify.annotations.Nullable;

/** One input row in words, and where it was loaded from. */
public record Evidence(String fact, InputLine source) {
  static Evidence ofEvent(Sourced<EventRow> sourced, ReferenceData data) {
    EventRow row = sourced.row();
    EventRow used = row.converted(data.securities(), data.fx()).orElse(row);
    String terms =
        Stream.of(
                row.newShares() == null
                    ? ""
                    : plain(row.newShares())
                        + (row.oldShares() == null
                            ? " new shares"
                            : " for " + plain(row.oldShares())),
                row.amount() == null ? "" : "amount " + money(row, used, EventRow::amount),
                row.price() == null ? "" : "price " + money(row, used, EventRow::price),
                Objects.toString(row.other(), ""),
                GicsNames.beside(Objects.toString(row.gics(), "")))
            .filter(term -> !term.isEmpty())
            .map(", "::concat)
            .collect(Collectors.joining());
    return new Evidence(
        "Event %s: %s on %s%s"
            .formatted(row.id(), row.type().code().replace('_', ' '), row.date(), terms),
        InputLine.of(sourced));
  }

  /** Such as {@code 0.25 USD (20 GBX)}. */
  private static String money(
      EventRow stated, EventRow used, Function<EventRow, @Nullable Double> term) {
    String figure = plain(requireNonNull(term.apply(stated)));
    if (stated.currency() == null) {
      return figure;
    }
    return stated.currency().equals(used.currency())
        ? figure + " " + stated.currency()
        : "%s %s (%s %s)"
            .formatted(
                figure,
                stated.currency(),
                plain(requireNonNull(term.apply(used))),
                used.currency());
  }

  static Evidence ofSecurity(Sourced<SecurityRow> sourced) {
    SecurityRow row = sourced.row();
    Terms terms = DatedTerms.of(row).terms();
    return new Evidence(
        "Row of %s: %s%s, %s shares, free float %s"
            .formatted(
                row.date(),
                row.country(),
                row.gics() == null ? "" : GicsNames.within(", GICS " + row.gics()),
                plain(terms.shares()),
                terms.freeFloat().toPlainString()),
        InputLine.of(sourced));
  }

  static Evidence ofMembership(Sourced<Membership> sourced, LocalDate day) {
    Membership row = sourced.row();
    return new Evidence(
        "Member of %s from %s%s"
            .formatted(
                row.index(),
                row.added(),
                row.deleted() == null || row.deleted().isAfter(day)
                    ? ""
                    : " until " + row.deleted()),
        InputLine.of(sourced));
  }

  static String plain(double number) {
    // Twelve digits leave out the noise of a conversion, but no digit of a whole number.
    BigDecimal exact = BigDecimal.valueOf(number);
    return exact
        .round(new MathContext(Math.max(12, exact.precision() - exact.scale())))
        .stripTrailingZeros()
        .toPlainString();
  }
}
