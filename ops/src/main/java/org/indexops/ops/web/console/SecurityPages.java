package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.db.access.Role;
import org.indexops.db.query.HoldingQueries;
import org.indexops.db.query.OperatorQueries;
import org.indexops.db.query.PublishedQueries;
import org.indexops.db.query.RowSource;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Linked;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.view.SecurityViews;
import org.indexops.ops.web.view.TableViews;
import org.jspecify.annotations.Nullable;

/** The securities, and why one is in or out. */
public record SecurityPages(Console console, TableViews views) {

  /**
   * Where a security stands in one index. The reason is that of its last entry or exit, and for
   * insiders the last announced review's verdict.
   */
  public record Standing(
      String indexId,
      String state,
      @Nullable Double weight,
      @Nullable LocalDate since,
      String reason,
      String lastReview) {}

  /** A standing, with the way to its evidence. */
  public record Explained(
      String securityId,
      String indexId,
      String state,
      @Nullable Double weight,
      @Nullable LocalDate since,
      String reason,
      String lastReview,
      String evidence)
      implements Linked {
    @Override
    public Optional<String> linkOf(String column) {
      return Optional.of(Links.explanation(indexId) + Links.security(securityId))
          .filter(link -> column.equals("evidence"));
    }
  }

  /** One security. {@code unannounced} has the verdicts that clients have not been told. */
  public record Body(Table standings, List<OperatorQueries.VerdictLine> unannounced) {}

  public List<Route> all() {
    return List.of(
        console.page(
            "/securities",
            Role.OPERATOR,
            request ->
                Page.of("list", "/securities", "Securities")
                    .showing(Tabs.of(request, views.securities().list()))),
        console.page("/securities/{security}", Role.VIEWER, this::page));
  }

  private Page page(Request request) {
    SecurityViews securities = views.securities();
    SecurityRow row = securities.named(request);
    Map<String, Double> weights =
        securities.held(row.id()).stream()
            .collect(Collectors.toMap(HoldingQueries.Held::indexId, HoldingQueries.Held::weight));
    List<PublishedQueries.ChangeLine> changes =
        securities.changes().first(request, RowSource.MOST_COUNTED);
    List<OperatorQueries.VerdictLine> verdicts =
        request.caller().insider()
            ? securities.verdicts().first(request, RowSource.MOST_COUNTED)
            : List.of();
    List<Standing> standings =
        views.lookup().all().stream()
            .filter(FamilyView::hasCloses)
            .flatMap(
                context ->
                    context.facts().family().withMembers().stream()
                        .map(
                            index ->
                                standing(
                                    index,
                                    weights.get(index.id().value()),
                                    changes,
                                    verdicts,
                                    index.parent() == null
                                            || index.baseDate().isAfter(context.lastClosed())
                                        ? ""
                                        : new DerivedStanding(context, index, row.id())
                                            .reason(
                                                weights.containsKey(index.id().value()),
                                                weights.containsKey(index.parent().value())))))
            .sorted(Comparator.comparing(Standing::state))
            .toList();
    return Page.of("security", request.caller().insider() ? "/securities" : "/indexes", row.name())
        .lead(
            "%s · %s · %s".formatted(row.id(), row.country().englishName(), row.currency().code()))
        .with(
            new Body(
                request.caller().insider()
                    ? Table.brief(
                        Explained.class,
                        standings.stream()
                            .map(
                                one ->
                                    new Explained(
                                        row.id().value(),
                                        one.indexId(),
                                        one.state(),
                                        one.weight(),
                                        one.since(),
                                        one.reason(),
                                        one.lastReview(),
                                        "Explain"))
                            .toList(),
                        "security_id")
                    : Table.brief(Standing.class, standings, "last_review"),
                verdicts.stream().filter(verdict -> !verdict.hasBeenAnnounced()).toList()))
        .showing(
            Tabs.of(
                request,
                new Tabs.Tab("Review verdicts", securities.verdicts()),
                new Tabs.Tab("Changes", securities.changes()),
                new Tabs.Tab("Input rows", securities.rows())));
  }

  private static Standing standing(
      IndexDefinition index,
      @Nullable Double weight,
      List<PublishedQueries.ChangeLine> changes,
      List<OperatorQueries.VerdictLine> verdicts,
      String byParent) {
    String id = index.id().value();
    Optional<PublishedQueries.ChangeLine> move =
        changes.stream()
            .filter(
                change ->
                    change.indexId().equals(id)
                        && change.change().equals(weight == null ? "delete" : "add"))
            .findFirst();
    String reason =
        move.map(PublishedQueries.ChangeLine::reason)
            .orElse(
                !byParent.isEmpty()
                    ? byParent
                    : weight == null
                        ? "It has never been a constituent."
                        : "A constituent since the base date.");
    String review =
        verdicts.stream()
            .filter(verdict -> verdict.indexId().equals(id) && verdict.hasBeenAnnounced())
            .findFirst()
            .map(
                verdict ->
                    "%s, %s: %s".formatted(verdict.period(), verdict.verdict(), verdict.reason()))
            .orElse("");
    return new Standing(
        id,
        weight == null ? "out" : "in",
        weight,
        move.map(PublishedQueries.ChangeLine::effective)
            .orElse(weight == null ? null : index.baseDate()),
        reason,
        review);
  }
}
