package org.indexops.intake.load;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.aids.BusinessLine;
import org.indexops.calculation.aids.Domicile;
import org.indexops.calculation.aids.ShareCapital;
import org.indexops.calculation.aids.Shareholding;
import org.indexops.calculation.aids.Suggestions;
import org.indexops.calculation.policy.Policy;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.file.InputFolder;
import org.indexops.intake.table.InputTable;
import org.indexops.intake.table.InputTables;

/** Reads a folder's classification aids, without a database, and gives their proposals. */
public final class ClassificationFolder {
  private final InputFolder folder;
  private final Faults faults;

  public ClassificationFolder(Path folder, Faults faults) {
    this.folder = new InputFolder(folder, faults);
    this.faults = faults;
  }

  /**
   * By security and column.
   *
   * @throws BadInputException with every fault found
   */
  public List<Suggestions.Suggestion> proposals(LocalDate day) {
    List<SecurityRow> rows = Sourced.rows(folder.rows(InputTables.SECURITIES));
    faults.throwIfAny();
    Set<String> ids = rows.stream().map(row -> row.id().value()).collect(Collectors.toSet());
    Set<String> companies =
        rows.stream()
            .map(row -> Objects.requireNonNullElse(row.listing().companyId(), row.id().value()))
            .collect(Collectors.toSet());
    List<Shareholding> stakes =
        known(InputTables.SHAREHOLDERS, "security_id", row -> row.security().value(), ids);
    List<ShareCapital> capitals =
        known(InputTables.SHARE_CAPITAL, "company_id", ShareCapital::company, companies);
    List<BusinessLine> lines =
        known(InputTables.BUSINESS_LINES, "security_id", row -> row.security().value(), ids);
    List<Domicile> domiciles =
        known(InputTables.DOMICILES, "security_id", row -> row.security().value(), ids);
    Policy policy =
        new Policy(
            Sourced.rows(folder.rows(InputTables.COUNTRIES)), List.of(), List.of(), List.of());
    faults.throwIfAny();
    Suggestions aids = new Suggestions(new SecurityMaster(rows), policy, day);
    return Stream.of(
            aids.freeFloats(stakes),
            aids.foreignLimits(capitals),
            aids.codes(lines),
            aids.countries(domiciles))
        .flatMap(found -> found)
        .sorted(
            Comparator.comparing(Suggestions.Suggestion::security)
                .thenComparing(Suggestions.Suggestion::column))
        .toList();
  }

  private <T> List<T> known(
      InputTable<T> table, String column, Function<T, String> id, Set<String> ids) {
    List<Sourced<T>> rows = folder.rows(table);
    rows.stream()
        .filter(row -> !ids.contains(id.apply(row.row())))
        .forEach(
            row ->
                faults.add(
                    new Fault(
                        row.file(),
                        row.line(),
                        column,
                        id.apply(row.row()),
                        "expected an id that securities has")));
    return Sourced.rows(rows);
  }
}
