package org.indexops.db.input;

import static org.indexops.db.jooq.Tables.INDEX_DEFINITION;
import static org.indexops.db.jooq.Tables.INDEX_IDENTITY;
import static org.indexops.db.jooq.Tables.INDEX_PARAMETER;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.IndexOptions;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.index.Segment;
import org.indexops.calculation.index.SeriesCurrency;
import org.indexops.calculation.index.Thresholds;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;
import org.indexops.db.Copy;
import org.indexops.db.jooq.tables.records.IndexDefinitionRecord;
import org.indexops.db.jooq.tables.records.IndexParameterRecord;
import org.jooq.DSLContext;
import org.jooq.TableRecord;

/** Definitions, with the identities and parameters that live in tables of their own. */
final class StoredIndexes {

  private final DSLContext sql;

  StoredIndexes(DSLContext sql) {
    this.sql = sql;
  }

  List<Sourced<IndexDefinition>> read(long batch) {
    DefinitionParts<IndexParameterRecord> parameters =
        new DefinitionParts<>(sql, INDEX_PARAMETER, batch);
    StoredCustomKeys custom = new StoredCustomKeys(sql, batch);
    return definitions(
            stored ->
                fromRecord(
                    stored,
                    parameters.all(stored),
                    custom.addTo(StoredOptions.read(stored), stored)))
        .read(sql, batch);
  }

  void write(List<Sourced<IndexDefinition>> indexes) {
    Set<String> known = sql.selectFrom(INDEX_IDENTITY).fetchSet(INDEX_IDENTITY.INDEX_ID);
    Copy.<String>into(INDEX_IDENTITY)
        .column(INDEX_IDENTITY.INDEX_ID, id -> id)
        .write(
            sql,
            indexes.stream()
                .map(index -> index.row().id().value())
                .filter(id -> !known.contains(id))
                .toList());
    definitions(stored -> fromRecord(stored, List.of(), StoredOptions.read(stored)))
        .write(sql, indexes);
    List<TableRecord<?>> parts = new ArrayList<>();
    for (Sourced<IndexDefinition> index : indexes) {
      String id = index.row().id().value();
      index
          .row()
          .thresholds()
          .stated()
          .forEach(
              (name, value) ->
                  parts.add(new IndexParameterRecord(id, index.batch(), name.code(), value)));
      parts.addAll(StoredCustomKeys.records(id, index.batch(), index.row().options()));
    }
    if (!parts.isEmpty()) {
      sql.batchInsert(parts).execute();
    }
  }

  private static StoredTable<IndexDefinition> definitions(
      Function<IndexDefinitionRecord, IndexDefinition> reader) {
    return StoredTable.of("indexes", INDEX_DEFINITION, StoredIndexes::toRecord, reader);
  }

  private static IndexDefinitionRecord toRecord(
      long batch, String file, int line, IndexDefinition row) {
    return new IndexDefinitionRecord(
        batch,
        file,
        line,
        row.id().value(),
        row.name(),
        row.methodology().code(),
        Nullables.map(row.parent(), IndexId::value),
        Nullables.map(row.segment(), Segment::code),
        row.sectorCapped(),
        row.baseDate(),
        row.baseValue(),
        row.currencies().stream().map(SeriesCurrency::toString).toArray(String[]::new),
        row.options().scope().countries().stream().map(Country::code).toArray(String[]::new),
        StoredOptions.codes(row.options().scope().regions()),
        StoredOptions.codes(row.options().scope().statuses()),
        row.options().scope().gics().toArray(String[]::new),
        StoredOptions.splits(row.options().scope()),
        row.options().universe(),
        row.options().domestic(),
        Nullables.map(row.options().transitionFrom(), YearMonth::toString),
        row.options().edition().code());
  }

  private static IndexDefinition fromRecord(
      IndexDefinitionRecord stored, List<IndexParameterRecord> parameters, IndexOptions options) {
    return new IndexDefinition(
        new IndexId(stored.getIndexId()),
        stored.getName(),
        Coded.parse(MethodologyId.class, stored.getMethodology()),
        Nullables.map(stored.getParentId(), IndexId::new),
        Nullables.map(stored.getSegment(), code -> Coded.parse(Segment.class, code)),
        stored.getSectorCapped(),
        stored.getBaseDate(),
        stored.getBaseValue(),
        Arrays.stream(stored.getCurrencies()).map(SeriesCurrency::parse).toList(),
        new Thresholds(
            parameters.stream()
                .collect(
                    Collectors.toMap(
                        row -> Coded.parse(Parameter.class, row.getName()),
                        IndexParameterRecord::getValue))),
        options);
  }
}
