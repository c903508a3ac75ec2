package org.indexops.reports.summary;

import java.util.List;
import org.indexops.activities.load.RuleChanges;
import org.indexops.db.input.HeldLoad;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/**
 * What an approver needs to decide on the rows that a load held back.
 *
 * @param barred who may not approve them
 * @param unknownSender null unless the files came through the inbox
 */
public record RuleChangeSummary(
    HeldLoad load, List<String> barred, @Nullable String unknownSender) {
  public static RuleChangeSummary of(DSLContext sql, HeldLoad load) {
    return new RuleChangeSummary(
        load,
        RuleChanges.barred(sql, load),
        RuleChanges.unknownSender(sql, load).note().orElse(null));
  }

  public static String state(HeldLoad load) {
    return load.ended() == null ? "needs_decision" : load.ended().outcome().code();
  }
}
