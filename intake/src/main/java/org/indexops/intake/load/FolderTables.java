package org.indexops.intake.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.indexops.calculation.index.Family;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Membership;
import org.indexops.calculation.security.SecurityMaster;
import org.indexops.calendars.cycle.ReviewOverride;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.input.ReviewDatesRow;
import org.indexops.db.input.Sourced;
import org.indexops.intake.Faults;
import org.indexops.intake.check.Findings;
import org.indexops.intake.check.OverrideCheck;
import org.indexops.intake.file.InputFolder;
import org.indexops.intake.table.InputTables;

/** Reads single tables of an input folder without a database. Rows with a fault are left out. */
public final class FolderTables {
  private final InputFolder folder;
  private final Faults faults;

  public FolderTables(Path folder, Faults faults) {
    this.folder = new InputFolder(folder, faults);
    this.faults = faults;
  }

  public SecurityMaster securities() {
    return new SecurityMaster(Sourced.rows(folder.rows(InputTables.SECURITIES)));
  }

  public List<Membership> memberships() {
    return Sourced.rows(folder.rows(InputTables.MEMBERSHIPS));
  }

  /** The overrides by root index, each checked against its family's rule. */
  public Map<IndexId, List<ReviewOverride>> reviewDates(
      List<Family> families, TradingCalendars calendars) {
    return ReviewDatesRow.byIndex(
        new OverrideCheck(families, calendars, new Findings(faults, 0))
            .sound(folder.rows(InputTables.REVIEW_DATES)));
  }
}
