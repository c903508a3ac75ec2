package org.indexops.ops.web.console;

import java.util.List;
import java.util.Map;
import org.indexops.activities.warning.AcknowledgeWarnings;
import org.indexops.activities.warning.OpenWarnings;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.table.CycleWords;
import org.indexops.ops.web.table.Words;

/** The latest open warnings as a page shows them, each with its button. */
public record WarningPanel(int total, String summary, List<Item> items) {
  static final WarningPanel NONE = new WarningPanel(0, "", List.of());

  private static final int SHOWN = 10;

  /** One warning. */
  public record Item(String title, boolean live, String message, List<Link> actions) {}

  static WarningPanel of(Request request, OpenWarnings warnings) {
    return new WarningPanel(
        warnings.total(),
        warnings.summary().replace('_', ' '),
        warnings.latest().stream()
            .limit(SHOWN)
            .map(
                warning ->
                    new Item(
                        "%s · %s · %s · no. %s"
                            .formatted(
                                Words.of(warning.kind()),
                                OpenWarnings.source(warning),
                                warning.date(),
                                warning.number()),
                        warning.live(),
                        CycleWords.within(warning.message()),
                        acknowledge(
                            request,
                            "Acknowledge",
                            Map.of("numbers", String.valueOf(warning.number())))))
            .toList());
  }

  /** The button that leads to the decision's form, with these arguments filled in. */
  static List<Link> acknowledge(Request request, String label, Map<String, String> arguments) {
    return new Actions(request, arguments)
        .among(AcknowledgeWarnings.VERB::equals).stream()
            .map(link -> new Link(label, link.href(), false))
            .toList();
  }
}
