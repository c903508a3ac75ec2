package org.indexops.activities.load;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.indexops.activities.decision.InputLoader;
import org.indexops.activities.definition.DefinitionProposals;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyContext;
import org.indexops.activities.step.CycleTypes;
import org.indexops.calculation.market.BadDataException;
import org.indexops.db.Database;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.input.HeldLoad;
import org.indexops.db.schedule.ConfigurationStore;
import org.indexops.db.schedule.FamilyLocks;
import org.indexops.db.schedule.LiveStore;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.intake.InputWarning;
import org.indexops.intake.LoadSummary;
import org.indexops.intake.LoadWarnings;
import org.indexops.intake.load.ApprovedLoad;
import org.indexops.intake.load.Loader;
import org.jooq.DSLContext;

/** Loads a folder between steps, and lets every kind of cycle react in the same transaction. */
public record FolderLoader(Database database, Families families, CycleTypes cycleTypes)
    implements InputLoader {

  /** Throws {@link BadInputException}, having stored nothing. */
  public LoadSummary load(Path folder, String actor, Consumer<String> progress) {
    return load(folder, actor, progress, true);
  }

  /** The same for history, whose warnings are shown but call nobody out. */
  public LoadSummary backfill(Path folder, String actor, Consumer<String> progress) {
    return load(folder, actor, progress, false);
  }

  @Override
  public LoadSummary load(
      DSLContext sql, Path folder, String source, String actor, Consumer<String> progress) {
    return load(sql, folder, source, actor, progress, warnings(sql, true));
  }

  @Override
  public List<String> release(DSLContext sql, HeldLoad load, String approver) {
    new ApprovedLoad(sql, families.calendars(), new PublishedDates()).store(load, approver);
    return react(sql, "batch " + load.batch());
  }

  /** A service that has no family yet would publish the first as soon as it was loaded. */
  private static boolean needsApproval(DSLContext sql, boolean live, long batch) {
    return new LiveStore(sql).anyLive()
        || (live
            && new ConfigurationStore(sql).latest().isPresent()
            && new DefinitionStore(sql).histories(batch - 1).isEmpty());
  }

  private List<String> react(DSLContext sql, String source) {
    List<String> effects = new ArrayList<>();
    for (FamilyContext context : families.all(sql)) {
      context.stores().stops().clearAllButFaults(context.id());
      try {
        cycleTypes.all().forEach(cycleType -> effects.addAll(cycleType.afterLoad(context)));
      } catch (BadDataException e) {
        throw new BadInputException(Fault.inFile(source, String.valueOf(e.getMessage())));
      }
    }
    return effects;
  }

  public LoadWarnings warnings(DSLContext sql, boolean live) {
    return new LoadWarnings(LocalDate.ofInstant(families.clock().now(sql), ZoneOffset.UTC), live);
  }

  private LoadSummary load(Path folder, String actor, Consumer<String> progress, boolean live) {
    String source = folder.toAbsolutePath().normalize().toString();
    return database.transaction(
        sql -> load(sql, folder, source, actor, progress, warnings(sql, live)));
  }

  private LoadSummary load(
      DSLContext sql,
      Path folder,
      String source,
      String actor,
      Consumer<String> progress,
      LoadWarnings kept) {
    new FamilyLocks(sql).lockEveryFamily();
    List<Loader.Proposed> proposals = new ArrayList<>();
    LoadSummary summary =
        new Loader(database, families.calendars(), new PublishedDates(), kept)
            .load(sql, folder, source, actor, progress, proposals::add);
    if (summary.files().isEmpty()) {
      return summary;
    }
    List<String> effects = new ArrayList<>();
    Instant now = families.clock().now(sql);
    for (Loader.Proposed proposed : proposals) {
      if (!proposed.definitions().isEmpty() && needsApproval(sql, kept.live(), summary.batch())) {
        effects.addAll(
            new DefinitionProposals(sql, summary.batch(), actor, now)
                .open(proposed.definitions(), proposed.lines()));
      }
      if (proposed.held().size() > 0) {
        effects.add(
            RuleChanges.hold(
                sql, new HeldLoad(summary.batch(), actor, null), proposed.held(), now));
      }
    }
    effects.addAll(react(sql, folder.toString()));

    List<String> warnings = new ArrayList<>(summary.warnings());
    warnings.addAll(
        kept.store(
            sql,
            summary.batch(),
            effects.stream()
                .map(
                    effect ->
                        InputWarning.once(
                            InputWarning.Kind.LOAD_EFFECT, "batch " + summary.batch(), effect))
                .toList()));
    return new LoadSummary(
        summary.batch(), summary.files(), summary.rowsStored(), warnings, summary.skipped());
  }
}
