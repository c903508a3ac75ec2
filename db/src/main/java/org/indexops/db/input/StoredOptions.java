package org.indexops.db.input;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.indexops.calculation.index.GimiEdition;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.Scope;
import org.indexops.calculation.index.SplitKey;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Region;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.indexops.db.jooq.tables.records.IndexDefinitionRecord;

/** An index's options, as columns of its definition. */
final class StoredOptions {
  private StoredOptions() {}

  static String[] codes(List<? extends Coded> values) {
    return values.stream().map(Coded::code).toArray(String[]::new);
  }

  static String[] splits(Scope scope) {
    return scope.splits().stream()
        .map(split -> String.join(" ", codes(split)))
        .toArray(String[]::new);
  }

  static IndexOptions read(IndexDefinitionRecord stored) {
    Scope scope =
        new Scope(
            Stream.of(stored.getCountries()).map(Country::new).toList(),
            parse(Region.class, stored.getRegions()),
            parse(MarketStatus.class, stored.getStatuses()),
            List.of(stored.getGics()),
            Stream.of(stored.getSplits())
                .map(split -> parse(SplitKey.class, split.split(" ", -1)))
                .toList());
    return new IndexOptions(
            scope,
            stored.getUniverse(),
            stored.getDomestic(),
            Nullables.map(stored.getTransitionFrom(), YearMonth::parse))
        .withEdition(Coded.parse(GimiEdition.class, stored.getEdition()));
  }

  private static <E extends Enum<E> & Coded> List<E> parse(Class<E> type, String[] codes) {
    return Stream.of(codes).map(code -> Coded.parse(type, code)).toList();
  }
}
