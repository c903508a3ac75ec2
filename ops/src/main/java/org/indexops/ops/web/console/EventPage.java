package org.indexops.ops.web.console;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.event.EventStatus;
import org.indexops.db.access.Role;
import org.indexops.db.input.Batches;
import org.indexops.db.input.EventRow;
import org.indexops.db.input.EventStore;
import org.indexops.db.query.EventQueries;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.Cell;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.view.EventViews;
import org.indexops.ops.web.view.TableViews;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Corporate events, with what can be done to each, and the GICS months. */
public record EventPage(TableViews views) {
  private static final Tabs.Tab EVENTS = new Tabs.Tab("Corporate events", Role.OPERATOR, null);

  /** {@code events} is set while their tab is open. */
  public record Body(@Nullable Table events) {}

  Page page(Request request) {
    EventViews events = views.events();
    Tabs tabs =
        Tabs.of(
            request,
            EVENTS,
            new Tabs.Tab("Announcements", events.announced()),
            new Tabs.Tab("Advance file", events.advanceFile()),
            new Tabs.Tab("GICS months", events.gicsMonths()),
            new Tabs.Tab("GICS changes", events.gicsChanges()));
    return Page.of("events", "/events", "Events")
        .offering(new Actions(request, Map.of()).among(verb -> verb.name().startsWith("event ")))
        .showing(tabs)
        .with(
            new Body(
                tabs.current().equals(EVENTS.key())
                    ? Table.of(events.events(), request, lines -> actions(request, lines))
                    : null));
  }

  private List<List<Cell>> actions(Request request, List<EventQueries.EventLine> lines) {
    DSLContext sql = views.lookup().sql();
    LocalDate published =
        views.lookup().all().stream()
            .filter(FamilyView::hasCloses)
            .map(FamilyView::lastClosed)
            .max(Comparator.naturalOrder())
            .orElse(LocalDate.MIN);
    Map<String, List<Cell>> links =
        new EventStore(sql, new Batches(sql).latest())
            .named(lines.stream().map(EventQueries.EventLine::event).toList()).stream()
                .collect(
                    Collectors.toMap(EventRow::id, event -> actions(request, event, published)));
    return lines.stream().map(line -> links.getOrDefault(line.event(), List.of())).toList();
  }

  /** An event that is implemented or cancelled can only be declared again. */
  private static List<Cell> actions(Request request, EventRow event, LocalDate published) {
    boolean unconfirmed =
        event.status() == EventStatus.EXPECTED || event.status() == EventStatus.UNDETERMINED;
    boolean toCome =
        event.status() == EventStatus.CONFIRMED && requireNonNull(event.date()).isAfter(published);
    Actions forms = new Actions(request, terms(event));
    List<Cell> links = new ArrayList<>();
    if (unconfirmed) {
      links.addAll(link(forms, "event confirm", "Confirm"));
    }
    links.addAll(link(forms, "event declare", "Amend"));
    if (unconfirmed || toCome) {
      links.addAll(link(forms, "event cancel", "Cancel"));
    }
    return links;
  }

  private static List<Cell> link(Actions forms, String decision, String label) {
    return forms.among(verb -> verb.name().equals(decision)).stream()
        .map(link -> new Cell(label, link.href(), ""))
        .toList();
  }

  /** An amendment states the whole event again. Its status is left to the decision's own rule. */
  private static Map<String, String> terms(EventRow event) {
    return Map.ofEntries(
        term("event", event.id()),
        term("security", event.security()),
        term("type", event.type().code()),
        term("effective", event.date()),
        term("announced_on", event.announcedOn()),
        term("new_shares", event.newShares()),
        term("old_shares", event.oldShares()),
        term("amount", event.amount()),
        term("price", event.price()),
        term("currency", event.currency()),
        term("other_security", event.other()),
        term("gics", event.gics()),
        term("free_float", event.freeFloat()),
        term("foreign_limit", event.foreignLimit()));
  }

  private static Map.Entry<String, String> term(String name, @Nullable Object value) {
    return Map.entry(
        name,
        value instanceof Number number
            ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
            : Objects.toString(value, ""));
  }
}
