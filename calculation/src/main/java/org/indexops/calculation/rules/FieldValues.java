package org.indexops.calculation.rules;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.market.Marks;
import org.indexops.calculation.market.Valuation;
import org.indexops.calculation.methodology.IndexDay;
import org.indexops.calculation.policy.Geography;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.StandardField;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.security.Terms;
import org.indexops.calculation.universe.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * The fields of securities at one close. Each is worked out once, for all the indexes of a family.
 */
final class FieldValues {
  private static final double MILLION = 1e6;

  private record OnTerms(Field field, SecurityId security, Terms terms) {}

  private final Valuation market;
  private final Geography geography;
  private final PriceHistory history;
  private final Map<SecurityId, Optional<Candidate>> listed = new HashMap<>();
  private final Map<Field, Map<SecurityId, Optional<FieldValue>>> values = new HashMap<>();
  private final Map<OnTerms, FieldValue> sizes = new HashMap<>();

  private FieldValues(Valuation market) {
    this.market = market;
    geography = new Geography(market.facts(), market.day(), market.day());
    history = new PriceHistory(market);
  }

  /** At the step's own close, or an earlier one. */
  static FieldValues at(LocalDate day, IndexDay index) {
    Valuation now = index.market();
    return index
        .shared()
        .once(
            FieldValues.class,
            day,
            () ->
                new FieldValues(
                    day.equals(now.day())
                        ? now
                        : Valuation.of(day, now.facts(), now.prices(), Marks.NONE)));
  }

  /** Whether a field needs the security to have traded. */
  static boolean needsPrice(Field field) {
    return field instanceof StandardField standard && standard.kind() == StandardField.Kind.NUMBER;
  }

  Valuation market() {
    return market;
  }

  LocalDate day() {
    return market.day();
  }

  /** Empty unless the security has a row and a price, and is still listed. */
  Optional<Candidate> listed(SecurityId security) {
    return listed.computeIfAbsent(security, any -> Candidate.of(market, geography, security));
  }

  /** For one share as it stands after the close. */
  Optional<Double> usdPrice(SecurityId security) {
    return listed(security).map(candidate -> candidate.fullCap() / candidate.terms().shares());
  }

  /**
   * A field's value.
   *
   * @param terms the shares and FIF that the index would hold it at; null for those of its row
   */
  Optional<FieldValue> of(Field field, SecurityId security, @Nullable Terms terms) {
    if (field == StandardField.FLOAT_CAP
        || field == StandardField.FULL_CAP
        || field == StandardField.FREE_FLOAT) {
      return listed(security)
          .map(
              candidate ->
                  sizes.computeIfAbsent(
                      new OnTerms(field, security, terms == null ? candidate.terms() : terms),
                      this::size));
    }
    return values
        .computeIfAbsent(field, any -> new HashMap<>())
        .computeIfAbsent(security, any -> read(field, security));
  }

  /** As {@link #of}, where only a number will do. */
  Optional<FieldValue> number(Field field, SecurityId security, @Nullable Terms terms) {
    Optional<FieldValue> value = of(field, security, terms);
    if (value.isPresent() && value.get().number() == null) {
      throw new BadDataException(
          "The %s of %s on %s is '%s', where a number is needed. Correct it in attributes."
              .formatted(field.code(), security, day(), value.get().text()));
    }
    return value;
  }

  /** The same for all securities that share a value. One that has none is in no group. */
  Optional<String> group(Field field, SecurityId security) {
    return of(field, security, null).map(value -> field.key(value.text()));
  }

  private FieldValue size(OnTerms asked) {
    Terms terms = asked.terms();
    if (asked.field() == StandardField.FREE_FLOAT) {
      return FieldValue.of(terms.freeFloat().doubleValue());
    }
    double shares = asked.field() == StandardField.FULL_CAP ? terms.shares() : terms.floatShares();
    return FieldValue.of(
        shares
            / market.waitingFactor(asked.security())
            * market.usdPrice(asked.security())
            / MILLION);
  }

  private Optional<FieldValue> read(Field field, SecurityId security) {
    if (!(field instanceof StandardField standard)) {
      return market
          .facts()
          .data()
          .attributes()
          .latest(field.code(), security, day())
          .map(
              cell ->
                  new FieldValue(
                      cell.text(), cell.number().isPresent() ? cell.number().getAsDouble() : null));
    }
    return needsPrice(field)
        ? listed(security).flatMap(candidate -> calculated(standard, candidate)).map(FieldValue::of)
        : stated(standard, market.facts().describe(security, day())).map(FieldValue::of);
  }

  private Optional<Double> calculated(StandardField field, Candidate candidate) {
    SecurityId security = candidate.id();
    return switch (field) {
      case PRICE -> Optional.of(market.usdPrice(security) / market.waitingFactor(security));
      case TRADED_VALUE -> history.tradedValue(candidate).map(usd -> usd / MILLION);
      case DIVIDEND_YIELD -> Optional.of(history.dividendYield(security));
      case VOLATILITY -> history.volatility(security);
      case MOMENTUM -> history.momentum(security);
      default -> throw new IllegalArgumentException(field + " is not calculated from prices");
    };
  }

  private Optional<String> stated(StandardField field, SecurityRow row) {
    return switch (field) {
      case SECURITY_ID -> Optional.of(row.id().value());
      case COMPANY_ID ->
          Optional.of(Objects.requireNonNullElse(row.listing().companyId(), row.id().value()));
      case SECURITY_TYPE -> Optional.ofNullable(row.listing().securityType());
      case COUNTRY -> Optional.of(row.country().code());
      case REGION -> Optional.of(geography.rules(row.country()).region().code());
      case STATUS -> Optional.of(geography.rules(row.country()).status().code());
      case CURRENCY -> Optional.of(row.currency().major().toString());
      case SECTOR -> gics(row, 2);
      case INDUSTRY_GROUP -> gics(row, 4);
      case INDUSTRY -> gics(row, 6);
      case GICS, SUB_INDUSTRY -> gics(row, 8);
      default -> throw new IllegalArgumentException(field + " is not stated in securities");
    };
  }

  /** A security whose first row comes later has that row's code. */
  private Optional<String> gics(SecurityRow row, int digits) {
    return market
        .facts()
        .classification()
        .inForce(row.id(), row.date().isAfter(day()) ? row.date() : day())
        .map(gics -> gics.code().substring(0, digits));
  }
}
