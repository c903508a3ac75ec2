package org.indexops.ops.web.console;

import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.review.LateAmendments;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.schedule.Awaited;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.db.access.Role;
import org.indexops.db.query.OperatorQueries;
import org.indexops.db.query.PublishedQueries;
import org.indexops.db.query.RowSource;
import org.indexops.ops.engine.Operations;
import org.indexops.ops.web.http.Caller;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.CycleWords;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.table.Words;
import org.indexops.ops.web.view.FamilyLookup;
import org.indexops.ops.web.view.IndexViews;
import org.indexops.ops.web.view.TableViews;
import org.indexops.reports.status.Status;
import org.jspecify.annotations.Nullable;

/**
 * What needs the reader, what is late or at risk, and what comes next. A viewer gets the timetable
 * and the notices.
 */
public record TodayPage(TableViews views, Operations operations) {
  private static final int SHOWN = 8;

  /** A step that is not going ahead by itself, or may not in time. */
  public record Matter(
      String title,
      @Nullable String href,
      String state,
      String detail,
      @Nullable Instant deadline,
      String when,
      List<Link> actions) {}

  /** The page. The lists of matters, the warnings and the alerts are absent for a viewer. */
  public record Body(
      boolean insider,
      boolean empty,
      List<FamilyLines.Family> families,
      List<Matter> interruptions,
      List<Matter> mine,
      List<Matter> atRisk,
      List<Matter> others,
      WarningPanel warnings,
      Table next,
      Table levels,
      Table notices,
      @Nullable Table alerts) {}

  public Route route(Console console) {
    return console.page("/", Role.VIEWER, this::page);
  }

  private Page page(Request request) {
    LocalDate today = views.lookup().today();
    List<Matter> mine = new ArrayList<>();
    List<Matter> atRisk = new ArrayList<>();
    List<Matter> others = new ArrayList<>();
    Table next;
    Table alerts = null;
    WarningPanel warnings = WarningPanel.NONE;
    Status status = request.caller().insider() ? operations.status() : null;
    if (status != null) {
      failingDeliveries().forEach(mine::add);
      new AwaitedDecisions(request, views.lookup())
          .all()
          .forEach(waiting -> (waiting.mine() ? mine : others).add(waiting.matter()));
      warnings = WarningPanel.of(request, status.warnings());
      if (status.warnings().live() > 0) {
        mine.add(unacknowledged(status.warnings().live()));
      }
      for (Status.FamilyStatus family : status.families()) {
        Actions retry = new Actions(request, Map.of("index", family.family()));
        if (family.problem() != null) {
          mine.add(
              new Matter(
                  family.family() + " has stopped",
                  null,
                  "failed",
                  family.problem(),
                  null,
                  "",
                  retry.among(TodayPage::isRetry)));
        }
        for (Status.Item item : family.items()) {
          if (FamilyLines.isStuck(item)) {
            (isFor(request.caller(), item)
                    ? mine
                    : item.state() == Status.State.LATE || isAtRisk(item, status.now())
                        ? atRisk
                        : others)
                .add(matter(request, family.family(), item, status.now()));
          }
        }
      }
      next = ComingSteps.of(status);
      alerts =
          Table.brief(
              OperatorQueries.AlertLine.class,
              views.records().alerts().first(request, 5),
              "index_id");
    } else {
      next = ComingSteps.of(views.calendar(), today);
    }
    Overview overview = Overview.of(request, views.lookup(), status);
    for (LateAmendments late : overview.amendments()) {
      (isFor(request.caller(), late.approval().awaited()) ? mine : others).add(amendment(late));
    }
    List<IndexViews.IndexLine> levels =
        views.indexes().list().first(request, RowSource.MOST_COUNTED);
    return Page.of("today", "/", "Today")
        .lead(DateTimeFormatter.ofPattern("EEEE d MMMM yyyy", Locale.ENGLISH).format(today))
        .with(
            new Body(
                request.caller().insider(),
                levels.isEmpty() && overview.families().isEmpty(),
                overview.families(),
                overview.interruptions(),
                byUrgency(mine),
                byUrgency(atRisk),
                byUrgency(others),
                warnings,
                next,
                Table.brief(
                    IndexViews.IndexLine.class,
                    levels.stream().filter(line -> line.level() != null).limit(SHOWN).toList(),
                    "name",
                    "methodology",
                    "parent",
                    "currency",
                    "isin",
                    "ticker"),
                Table.brief(
                    PublishedQueries.NoticeLine.class,
                    views.records().notices().first(request, 5),
                    "index_id",
                    "name"),
                alerts));
  }

  private Matter matter(Request request, String family, Status.Item item, Instant now) {
    Optional<String> page = Links.cycle(item.cycle());
    Map<String, String> known =
        new HashMap<>(
            Map.of(
                "index", item.indexId(), "period", item.period(), "date", item.date().toString()));
    if (item.kind() == CycleKind.POSTPONEMENT) {
      known.put("country", item.cycle().substring(item.cycle().length() - 2));
    }
    // What is approved is decided on its own page, where it can be read.
    boolean ownPage = page.isPresent() && item.kind() != CycleKind.POSTPONEMENT;
    List<Link> actions =
        new ArrayList<>(
            new Actions(request, known)
                .among(
                    verb ->
                        item.state() == Status.State.FAILED
                            ? isRetry(verb)
                            : !ownPage && verb.cycle() == item.kind()));
    if (item.kind() == CycleKind.POSTPONEMENT) {
      actions.addAll(
          closures(request, family).reopen(country -> country.code().equals(known.get("country"))));
    } else if (item.kind() == CycleKind.CLOSE
        && item.state() != Status.State.FAILED
        && item.detail() != null) {
      actions.addAll(closures(request, family).declare(item.date()));
    }
    if (ownPage) {
      page.ifPresent(href -> actions.add(new Link("Open", href, isFor(request.caller(), item))));
    }
    return new Matter(
        CycleWords.of(item.cycle()),
        page.orElse(null),
        item.state() == Status.State.WAITING && isAtRisk(item, now)
            ? "at_risk"
            : item.state().code(),
        Words.of(item.step().code())
            + ". "
            + CycleWords.within(
                Objects.requireNonNullElse(item.detail(), "An earlier step holds it up.")),
        item.deadline(),
        item.deadline() == null ? "" : Words.relative(item.deadline(), now),
        actions);
  }

  private static Matter amendment(LateAmendments late) {
    String page = Links.review(late.review().index(), late.review().period());
    return new Matter(
        CycleWords.of(late.review().label()),
        page,
        "waiting",
        "Waits for " + late.waitingFor() + ".",
        null,
        "",
        List.of(new Link("Open", page, false)));
  }

  private ClosureActions closures(Request request, String family) {
    FamilyLookup lookup = views.lookup();
    return new ClosureActions(
        request, lookup.engine().families().open(lookup.sql(), new IndexId(family)));
  }

  private static Matter unacknowledged(int live) {
    return new Matter(
        "Warnings",
        "/warnings",
        "waiting",
        String.format(
            Locale.ROOT,
            "%,d live %s not acknowledged.",
            live,
            live == 1 ? "warning is" : "warnings are"),
        null,
        "",
        List.of(new Link("Open", "/warnings", false)));
  }

  private Stream<Matter> failingDeliveries() {
    return views.deliveries().backlog().stream()
        .filter(backlog -> backlog.failing() > 0)
        .map(
            backlog ->
                new Matter(
                    "Deliveries by " + backlog.channel().code(),
                    "/deliveries?q=pending",
                    "failed",
                    "%s failed, and will be tried again.".formatted(backlog.failing()),
                    null,
                    "",
                    List.of(new Link("Open", "/deliveries?q=pending", false))));
  }

  private boolean isAtRisk(Status.Item item, Instant now) {
    return item.deadline() != null
        && !now.isBefore(
            item.deadline()
                .minus(views.lookup().engine().configuration().settings().times().escalation()));
  }

  private static boolean isFor(Caller caller, Status.Item item) {
    return item.awaited() != null && isFor(caller, item.awaited());
  }

  private static boolean isFor(Caller caller, Awaited awaited) {
    return awaited.isMoveOf(caller.name(), caller.role().includes(Role.APPROVER));
  }

  private static boolean isRetry(DecisionType<?> verb) {
    return verb.name().equals("step retry");
  }

  private static List<Matter> byUrgency(List<Matter> matters) {
    return matters.stream()
        .sorted(
            Comparator.comparing((Matter matter) -> !matter.state().equals("failed"))
                .thenComparing(Matter::deadline, Comparator.nullsLast(Comparator.naturalOrder())))
        .toList();
  }
}
