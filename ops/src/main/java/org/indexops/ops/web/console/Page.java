package org.indexops.ops.web.console;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a template is given.
 *
 * @param section the path of its entry in the navigation
 * @param body whatever else its template needs
 */
public record Page(
    String template,
    String section,
    String title,
    String lead,
    List<Link> actions,
    Tabs tabs,
    @Nullable Record body) {
  static Page of(String template, String section, String title) {
    return new Page(template, section, title, "", List.of(), Tabs.NONE, null);
  }

  Page lead(String text) {
    return new Page(template, section, title, text, actions, tabs, body);
  }

  Page offering(List<Link> links) {
    return new Page(template, section, title, lead, links, tabs, body);
  }

  Page showing(Tabs shown) {
    return new Page(template, section, title, lead, actions, shown, body);
  }

  Page with(Record model) {
    return new Page(template, section, title, lead, actions, tabs, model);
  }
}
