package org.indexops.ops.web.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.indexops.db.access.Role;
import org.indexops.db.input.HeldLoad;
import org.indexops.db.input.HeldLoadStore;
import org.indexops.ops.web.http.Problem;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.Linked;
import org.indexops.ops.web.table.MemoryListing;
import org.indexops.ops.web.table.TableView;
import org.indexops.reports.summary.RuleChangeSummary;
import org.jspecify.annotations.Nullable;

/** Rows of rules, members and weights that a live store held back for approval. */
public record RuleChangeViews(FamilyLookup lookup) {
  /** The rows that one load held back. */
  public record RuleChangeLine(
      String rows, String state, long batch, String loadedBy, @Nullable String decidedBy)
      implements Linked {
    @Override
    public Optional<String> linkOf(String key) {
      return key.equals("rows") ? Optional.of("/rules/" + batch) : Optional.empty();
    }
  }

  public TableView<RuleChangeLine> list() {
    return new TableView<>(
        "/rules",
        Role.OPERATOR,
        "Loads of rules, members or weights, which need approval on a live store.",
        List.of(),
        RuleChangeLine.class,
        request ->
            new MemoryListing<>(
                RuleChangeLine.class,
                store().all().stream()
                    .sorted(Comparator.comparingLong(HeldLoad::batch).reversed())
                    .map(
                        load ->
                            new RuleChangeLine(
                                store().contents(load),
                                RuleChangeSummary.state(load),
                                load.batch(),
                                load.loadedBy(),
                                load.ended() == null ? null : load.ended().actor()))
                    .toList()));
  }

  public TableView<InputChangeLine> changes() {
    return new TableView<>(
        "/rules/{batch}/changes",
        Role.OPERATOR,
        "Each value that the rows change, old and new.",
        List.of(),
        InputChangeLine.class,
        request -> InputChangeLine.listing(store().changes(named(request))));
  }

  public HeldLoad named(Request request) {
    String batch = request.path("batch");
    return store().all().stream()
        .filter(load -> String.valueOf(load.batch()).equals(batch))
        .findFirst()
        .orElseThrow(() -> Problem.notFound("rule change in batch " + batch));
  }

  private HeldLoadStore store() {
    return new HeldLoadStore(lookup.sql());
  }
}
