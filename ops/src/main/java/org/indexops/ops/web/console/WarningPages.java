package org.indexops.ops.web.console;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.indexops.activities.warning.OpenWarnings;
import org.indexops.db.access.Role;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.view.TableViews;
import org.indexops.ops.web.view.WarningViews;

/** Every warning, with buttons that acknowledge those that the page is narrowed to. */
record WarningPages(Console console, TableViews views) {
  Route route() {
    return console.page("/warnings", Role.OPERATOR, this::page);
  }

  private Page page(Request request) {
    OpenWarnings open = OpenWarnings.read(views.lookup().sql(), WarningViews.filter(request));
    return Page.of("list", "/warnings", "Warnings")
        .lead(open.total() == 0 ? "None is open." : "Open: " + open.summary() + ".")
        .offering(buttons(request, open))
        .showing(
            Tabs.of(
                request,
                new Tabs.Tab("Open", views.warnings().open()),
                new Tabs.Tab("Acknowledged", views.warnings().acknowledged())));
  }

  private static List<Link> buttons(Request request, OpenWarnings open) {
    if (open.total() == 0) {
      return List.of();
    }
    Map<String, String> shown = new HashMap<>(Map.of("up_to", String.valueOf(open.lastNumber())));
    List<Link> links =
        new ArrayList<>(WarningPanel.acknowledge(request, "Acknowledge by number", Map.of()));
    // A decision cannot follow a search, and must not reach further than the list in view.
    if (request.query("q").isEmpty()) {
      Stream.of("kind", "batch")
          .forEach(name -> request.query(name).ifPresent(value -> shown.put(name, value)));
      if (open.live() > 0 && open.backfill() > 0) {
        links.addAll(
            WarningPanel.acknowledge(
                request, "Acknowledge the backfill's", with(shown, "backfill")));
      }
      links.addAll(
          WarningPanel.acknowledge(
              request,
              String.format(Locale.ROOT, "Acknowledge all %,d", open.total()),
              with(shown, "all")));
    }
    return links;
  }

  private static Map<String, String> with(Map<String, String> arguments, String flag) {
    Map<String, String> all = new HashMap<>(arguments);
    all.put(flag, "true");
    return all;
  }
}
