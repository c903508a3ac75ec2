package org.indexops.activities.agenda;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.indexops.activities.definition.DefinitionProposals;
import org.indexops.activities.intake.BadInputException;
import org.indexops.activities.intake.Fault;
import org.indexops.activities.intake.LoadSummary;
import org.indexops.activities.intake.Loader;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.market.BadDataException;
import org.indexops.calculation.methodology.Methodologies;
import org.indexops.db.Database;
import org.indexops.db.agenda.LiveStore;
import org.indexops.db.agenda.StepStore;
import org.indexops.db.agenda.StopStore;
import org.jooq.DSLContext;

/** Loads a folder between steps, and lets every procedure react in the same transaction. */
public record Loads(Database database, Families families) {

  /** Throws {@link BadInputException}, having stored nothing. */
  public LoadSummary load(Path folder, String actor, Consumer<String> progress) {
    String source = folder.toAbsolutePath().normalize().toString();
    return database.transaction(sql -> load(sql, folder, source, actor, progress));
  }

  /**
   * As part of the caller's transaction. {@code source} is recorded in place of the folder's path.
   */
  public LoadSummary load(
      DSLContext sql, Path folder, String source, String actor, Consumer<String> progress) {
    new StepStore(sql).lockEveryFamily();
    List<IndexDefinition> listed = new ArrayList<>();
    LoadSummary summary =
        new Loader(database, families.calendars(), Methodologies::canRun, new Frontiers())
            .load(sql, folder, source, actor, progress, listed::addAll);
    if (summary.files().isEmpty()) {
      return summary;
    }
    List<String> warnings = new ArrayList<>(summary.warnings());
    if (!listed.isEmpty() && new LiveStore(sql).anyLive()) {
      warnings.addAll(
          new DefinitionProposals(sql, summary.batch(), actor, families.clock().now(sql))
              .open(listed));
    }
    for (FamilyBooks books : families.all(sql)) {
      new StopStore(sql).clearAllButFaults(books.id());
      try {
        Procedures.ALL.forEach(procedure -> warnings.addAll(procedure.afterLoad(books)));
      } catch (BadDataException e) {
        throw new BadInputException(
            Fault.inFile(folder.toString(), String.valueOf(e.getMessage())));
      }
    }
    return new LoadSummary(summary.batch(), summary.files(), summary.rowsStored(), warnings);
  }
}
