package org.indexops.calculation.aids;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.fif.Ownership;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calendars.cycle.Coded;
import org.jspecify.annotations.Nullable;

/** Sets each aid's finding beside what {@code securities} says on a day. */
public record Suggestions(SecurityMaster securities, Policy policy, LocalDate day) {
  /** A column of {@code securities}. */
  public enum Column implements Coded {
    FREE_FLOAT,
    FOREIGN_STRATEGIC,
    FOREIGN_LIMIT,
    GICS,
    COUNTRY
  }

  /** {@code proposed} is null where an analyst must decide. */
  public record Suggestion(
      SecurityId security,
      Column column,
      @Nullable String current,
      @Nullable String proposed,
      String reason) {}

  public Stream<Suggestion> freeFloats(List<Shareholding> stakes) {
    return latest(stakes, Shareholding::security, Shareholding::date)
        .flatMap(
            register -> {
              SecurityId id = register.get(0).security();
              SecurityRow then = securities.nearest(id, register.get(0).date()).orElseThrow();
              Finding<FreeFloatAid.Estimate> found =
                  FreeFloatAid.of(register, then.shares(), row(id).country(), day);
              Ownership owners = row(id).ownership();
              Optional<BigDecimal> foreign =
                  found
                      .value()
                      .map(FreeFloatAid.Estimate::foreignStrategic)
                      .filter(held -> held.signum() > 0 || owners.foreignStrategic() != null);
              return Stream.concat(
                  Stream.of(
                      new Suggestion(
                          id,
                          Column.FREE_FLOAT,
                          plain(owners.freeFloat()),
                          found.value().map(estimate -> plain(estimate.freeFloat())).orElse(null),
                          found.reason())),
                  foreign.stream()
                      .map(
                          held ->
                              new Suggestion(
                                  id,
                                  Column.FOREIGN_STRATEGIC,
                                  plain(owners.foreignStrategic()),
                                  plain(held),
                                  "The foreign holdings that are not free")));
            });
  }

  public Stream<Suggestion> foreignLimits(List<ShareCapital> capitals) {
    Map<String, List<SecurityRow>> listed =
        securities.ids().stream()
            .flatMap(id -> securities.knownOn(id, day).stream())
            .collect(
                Collectors.groupingBy(
                    row ->
                        Objects.requireNonNullElse(row.listing().companyId(), row.id().value())));
    return latest(capitals, ShareCapital::company, ShareCapital::date)
        .map(rows -> rows.get(0))
        .flatMap(
            capital -> {
              List<SecurityRow> classes = listed.getOrDefault(capital.company(), List.of());
              return classes.stream()
                  .map(
                      row ->
                          new Suggestion(
                              row.id(),
                              Column.FOREIGN_LIMIT,
                              plain(row.ownership().foreignLimit()),
                              plain(capital.limitOnListed(classes.size(), row.shares())),
                              classes.size() > 1
                                  ? "The company's limit, for each listed class"
                                  : "What the company's limit leaves to foreigners, over the only listed class"));
            });
  }

  public Stream<Suggestion> codes(List<BusinessLine> lines) {
    return latest(lines, BusinessLine::security, BusinessLine::date)
        .map(
            business ->
                beside(
                    business.get(0).security(),
                    Column.GICS,
                    SecurityRow::gics,
                    GicsAid.of(business)));
  }

  public Stream<Suggestion> countries(List<Domicile> domiciles) {
    return latest(domiciles, Domicile::security, Domicile::date)
        .map(
            rows ->
                beside(
                    rows.get(0).security(),
                    Column.COUNTRY,
                    SecurityRow::country,
                    new CountryAid(policy, day).of(rows.get(0))));
  }

  private <T> Suggestion beside(
      SecurityId security,
      Column column,
      Function<SecurityRow, @Nullable T> current,
      Finding<T> found) {
    return new Suggestion(
        security,
        column,
        Optional.ofNullable(current.apply(row(security))).map(Object::toString).orElse(null),
        found.value().map(Object::toString).orElse(null),
        found.reason());
  }

  /** For each key, its rows of the latest date up to the day. */
  private <T, K> Stream<List<T>> latest(
      List<T> rows, Function<T, K> key, Function<T, LocalDate> date) {
    return rows.stream()
        .filter(row -> !date.apply(row).isAfter(day))
        .collect(
            Collectors.groupingBy(
                key, Collectors.groupingBy(date, TreeMap::new, Collectors.toList())))
        .values()
        .stream()
        .map(dated -> dated.lastEntry().getValue());
  }

  private SecurityRow row(SecurityId security) {
    return securities.nearest(security, day).orElseThrow();
  }

  private static @Nullable String plain(@Nullable BigDecimal fraction) {
    return fraction == null ? null : fraction.stripTrailingZeros().toPlainString();
  }
}
