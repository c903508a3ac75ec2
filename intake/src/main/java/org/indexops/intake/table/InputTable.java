package org.indexops.intake.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.db.input.Inputs;
import org.indexops.db.input.Sourced;
import org.indexops.db.input.StoredTable;
import org.indexops.intake.cell.InputRow;
import org.jspecify.annotations.Nullable;

/**
 * What a load knows of one table. {@link InputTables} declares each, so they compare by identity.
 */
public final class InputTable<T> {
  private final String code;
  private final @Nullable StoredTable<T> storage;
  private final Function<InputRow, T> parser;
  private List<String> required = List.of();
  private List<String> optional = List.of();
  private String keyColumns = "";
  private Function<T, List<?>> key = List::of;
  private @Nullable Function<T, LocalDate> decidesMembersFrom;
  private boolean warnsOfRowsLeftOut;
  private @Nullable Function<InputRow, List<InputRow>> splitter;

  InputTable(String code, @Nullable StoredTable<T> storage, Function<InputRow, T> parser) {
    this.code = code;
    this.storage = storage;
    this.parser = parser;
  }

  /** The headings that a file must have, between spaces. */
  InputTable<T> required(String columns) {
    required = List.of(columns.split(" "));
    return this;
  }

  InputTable<T> optional(String columns) {
    optional = List.of(columns.split(" "));
    return this;
  }

  /** Every other column of a file is read too, and a line becomes the rows that this gives. */
  InputTable<T> anyOtherColumns(Function<InputRow, List<InputRow>> rowsOfLine) {
    splitter = rowsOfLine;
    return this;
  }

  /** What identifies a row. A later row with the same key replaces it. */
  InputTable<T> key(String columns, Function<T, List<?>> values) {
    keyColumns = columns;
    key = values;
    return this;
  }

  /** A load refuses a new or changed row unless this date is after all members are decided. */
  InputTable<T> decidesMembersFrom(Function<T, LocalDate> date) {
    decidesMembersFrom = date;
    return this;
  }

  /** For a table whose file is expected to go on holding every row. */
  InputTable<T> warnOfRowsLeftOut() {
    warnsOfRowsLeftOut = true;
    return this;
  }

  /** The name of its files, and its name in {@code feeds.yaml}. */
  public String code() {
    return code;
  }

  /** Empty for prices, which are staged, and for the tables that a load does not read. */
  public Optional<StoredTable<T>> storage() {
    return Optional.ofNullable(storage);
  }

  public boolean isClassificationAid() {
    return storage == null && this != InputTables.PRICES;
  }

  public Function<InputRow, T> parser() {
    return parser;
  }

  public boolean takesAnyColumn() {
    return splitter != null;
  }

  /** What the parser is given for one line of a file. */
  public List<InputRow> rowsOf(InputRow line) {
    return splitter == null ? List.of(line) : splitter.apply(line);
  }

  public List<String> requiredColumns() {
    return required;
  }

  public List<String> columns() {
    return Stream.concat(required.stream(), optional.stream()).toList();
  }

  public String keyColumns() {
    return keyColumns;
  }

  public List<?> keyOf(T row) {
    return key.apply(row);
  }

  /** The key as a message quotes it. */
  public String keyText(T row) {
    return keyOf(row).stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  public Optional<Function<T, LocalDate>> effectOnMembers() {
    return Optional.ofNullable(decidesMembersFrom);
  }

  public boolean warnsOfRowsLeftOut() {
    return warnsOfRowsLeftOut;
  }

  public List<Sourced<T>> rowsIn(Inputs inputs) {
    return storage == null ? List.of() : inputs.rows(storage);
  }
}
