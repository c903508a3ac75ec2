package org.indexops.db.input;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.INDEX_SCREEN;
import static org.indexops.db.jooq.Tables.INDEX_SELECTION;
import static org.indexops.db.jooq.Tables.INDEX_WEIGHTING;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indexops.calculation.rulebook.Comparison;
import org.indexops.calculation.rulebook.Field;
import org.indexops.calculation.rulebook.Rulebook;
import org.indexops.calculation.rulebook.Screen;
import org.indexops.calculation.rulebook.Select;
import org.indexops.calculation.rulebook.Weighting;
import org.indexops.calendars.cycle.Coded;
import org.indexops.db.jooq.tables.records.IndexDefinitionRecord;
import org.indexops.db.jooq.tables.records.IndexScreenRecord;
import org.indexops.db.jooq.tables.records.IndexSelectionRecord;
import org.indexops.db.jooq.tables.records.IndexWeightingRecord;
import org.jooq.DSLContext;
import org.jooq.TableRecord;

/** The screens, selection and weights of the definitions stored up to a batch. */
final class StoredRulebooks {
  private final DefinitionParts<IndexScreenRecord> screens;
  private final DefinitionParts<IndexSelectionRecord> selections;
  private final DefinitionParts<IndexWeightingRecord> weightings;

  StoredRulebooks(DSLContext sql, long batch) {
    screens = new DefinitionParts<>(sql, INDEX_SCREEN, batch);
    selections = new DefinitionParts<>(sql, INDEX_SELECTION, batch);
    weightings = new DefinitionParts<>(sql, INDEX_WEIGHTING, batch);
  }

  Optional<Rulebook> of(IndexDefinitionRecord definition) {
    return weightings
        .one(definition)
        .map(
            weighting ->
                new Rulebook(
                    screens.all(definition).stream().map(StoredRulebooks::screen).toList(),
                    selections.one(definition).map(StoredRulebooks::select).orElse(null),
                    weighting(weighting)));
  }

  static List<TableRecord<?>> records(String index, long batch, Rulebook rulebook) {
    List<TableRecord<?>> records = new ArrayList<>();
    for (Screen screen : rulebook.screens()) {
      records.add(
          new IndexScreenRecord(
              index,
              batch,
              records.size(),
              screen.field().code(),
              Comparison.of(screen.condition()).code(),
              texts(Comparison.operands(screen.condition()), text -> text),
              texts(Comparison.operands(screen.forMembers()), text -> text),
              screen.keepsMissing()));
    }
    Select select = rulebook.select();
    if (select != null) {
      records.add(
          new IndexSelectionRecord(
              index,
              batch,
              select.rankBy().code(),
              select.order().code(),
              select.count(),
              select.enterWithin(),
              select.stayWithin(),
              texts(select.atMost(), limit -> limit.field().code()),
              texts(select.atMost(), Select.GroupLimit::count)));
    }
    Weighting weight = rulebook.weight();
    records.add(
        new IndexWeightingRecord(
            index,
            batch,
            weight.by() instanceof Weighting.ByField by ? by.field().code() : null,
            weight.by() instanceof Weighting.ByRank by
                ? texts(by.weights(), share -> share)
                : new String[0],
            Nullables.map(weight.tilt(), Field::code),
            weight.cap(),
            texts(weight.groupCaps(), cap -> cap.field().code()),
            texts(weight.groupCaps(), Weighting.GroupCap::cap),
            Nullables.map(weight.concentration(), Weighting.Concentration::above),
            Nullables.map(weight.concentration(), Weighting.Concentration::together),
            weight.pricedOn().code()));
    return records;
  }

  private static Screen screen(IndexScreenRecord stored) {
    Comparison test = Coded.parse(Comparison.class, stored.getTest());
    return new Screen(
        Field.named(stored.getField()),
        test.with(List.of(stored.getOperands())),
        test.with(List.of(stored.getMemberOperands())),
        stored.getKeepsMissing());
  }

  private static Select select(IndexSelectionRecord stored) {
    return new Select(
        Field.named(stored.getRankBy()),
        Coded.parse(Select.Order.class, stored.getRankOrder()),
        stored.getTargetCount(),
        stored.getEnterWithin(),
        stored.getStayWithin(),
        groups(
            stored.getGroupFields(),
            stored.getGroupCounts(),
            (field, count) -> new Select.GroupLimit(field, Integer.parseInt(count))));
  }

  private static Weighting weighting(IndexWeightingRecord stored) {
    Double above = stored.getConcentrationAbove();
    return new Weighting(
        basis(stored),
        Nullables.map(stored.getTilt(), Field::named),
        stored.getCap(),
        groups(
            stored.getGroupFields(),
            stored.getGroupCaps(),
            (field, cap) -> new Weighting.GroupCap(field, Double.parseDouble(cap))),
        above == null
            ? null
            : new Weighting.Concentration(above, requireNonNull(stored.getConcentrationTogether())),
        Coded.parse(Weighting.PricedOn.class, stored.getPricedOn()));
  }

  private static Weighting.Basis basis(IndexWeightingRecord stored) {
    String field = stored.getByField();
    if (field != null) {
      return new Weighting.ByField(Field.named(field));
    }
    List<Double> weights = Stream.of(stored.getByRank()).map(Double::valueOf).toList();
    return weights.isEmpty() ? new Weighting.Equal() : new Weighting.ByRank(weights);
  }

  private static <T> List<T> groups(
      String[] fields, String[] limits, BiFunction<Field, String, T> group) {
    return IntStream.range(0, fields.length)
        .mapToObj(i -> group.apply(Field.named(fields[i]), limits[i]))
        .toList();
  }

  private static <T> String[] texts(List<T> items, Function<T, Object> part) {
    return items.stream().map(part).map(Object::toString).toArray(String[]::new);
  }
}
