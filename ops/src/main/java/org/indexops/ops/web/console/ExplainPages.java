package org.indexops.ops.web.console;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.indexops.db.access.Role;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.view.TableViews;
import org.indexops.reports.explain.LevelExplanation;
import org.indexops.reports.explain.MembershipExplanation;
import org.jspecify.annotations.Nullable;

/** Why a level moved on a day, and why a security is in or out of one index. */
public record ExplainPages(Console console, TableViews views) {
  /** In basis points. Less than this is rounding. */
  private static final double ROUNDING = 1e-5;

  /** One figure of each variant. */
  public record Figures(
      String what, @Nullable Double price, @Nullable Double gross, @Nullable Double net) {
    Figures(String what, LevelExplanation.Variants figures) {
      this(what, figures.price(), figures.gross(), figures.net());
    }
  }

  /** A currency's units per US dollar. */
  public record RateLine(
      String currency,
      double rateBefore,
      double rateAfter,
      @Nullable LocalDate carriedFrom,
      String source) {}

  /** A day's move. */
  public record Move(LevelExplanation day, Table figures, boolean unexplained, Table rates) {}

  /** A membership, and then the same in each parent. */
  public record Membership(LocalDate date, List<MembershipExplanation> indexes) {}

  public List<Route> all() {
    return List.of(
        console.page("/explain/{index}", Role.OPERATOR, this::level),
        console.page("/explain/{index}/securities/{security}", Role.OPERATOR, this::membership));
  }

  private Page level(Request request) {
    LevelExplanation day = views.explanations().level(request);
    List<Figures> figures =
        new ArrayList<>(
            List.of(
                new Figures("Previous level", day.previous()), new Figures("Level", day.level())));
    if (day.firstPublished() != null) {
      figures.add(
          new Figures(
              "As first published, before correction " + day.correction(), day.firstPublished()));
    }
    figures.add(new Figures("Move, in basis points", day.move()));
    LevelExplanation.Variants left = day.unexplained();
    boolean unexplained = left.size() > ROUNDING;
    if (unexplained) {
      figures.add(new Figures("Not explained", left));
    }
    List<RateLine> rates =
        day.rates().stream()
            .map(
                rate ->
                    new RateLine(
                        rate.currency(),
                        rate.before(),
                        rate.after(),
                        rate.carriedFrom(),
                        Objects.toString(rate.beforeSource(), "")
                            + " → "
                            + Objects.toString(rate.afterSource(), "")))
            .toList();
    Page page =
        Page.of("move", "/indexes", "Why %s moved on %s".formatted(day.index(), day.date()))
            .lead(
                "In %s, from batch %s under version %s of its definition"
                    .formatted(day.currency(), day.batch(), day.definition()))
            .with(
                new Move(
                    day,
                    Table.brief(Figures.class, figures),
                    unexplained,
                    Table.brief(RateLine.class, rates)));
    return day.overlay() != null
        ? page
        : page.showing(
            Tabs.of(
                request,
                new Tabs.Tab("Contributions", views.explanations().parts()),
                new Tabs.Tab("Exchange rates", Role.OPERATOR, null)));
  }

  private Page membership(Request request) {
    MembershipExplanation found = views.explanations().membership(request);
    List<MembershipExplanation> chain = new ArrayList<>();
    for (MembershipExplanation next = found; next != null; next = next.parent()) {
      chain.add(next);
    }
    return Page.of(
            "membership",
            "/securities",
            "Why %s is %s %s"
                .formatted(found.name(), found.held() == null ? "not in" : "in", found.index()))
        .lead("%s, after the close of %s".formatted(found.security(), found.date()))
        .offering(List.of(new Link("All its indexes", Links.security(found.security()), false)))
        .with(new Membership(found.date(), chain));
  }
}
