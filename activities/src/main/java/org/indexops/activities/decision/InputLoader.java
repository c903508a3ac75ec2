package org.indexops.activities.decision;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.indexops.db.input.HeldLoad;
import org.indexops.intake.LoadSummary;
import org.jooq.DSLContext;

/** Loads the rows that a decision declares, with the checks and effects of any other load. */
public interface InputLoader {
  /**
   * As part of the caller's transaction. {@code source} is recorded in place of the folder's path.
   */
  LoadSummary load(
      DSLContext sql, Path folder, String source, String actor, Consumer<String> progress);

  /** Stores rows that were held back, and says what follows from them. */
  List<String> release(DSLContext sql, HeldLoad load, String approver);
}
