package org.indexops.templates;

import freemarker.core.HTMLOutputFormat;
import java.util.List;
import java.util.Map;

/**
 * A reconciliation as one printable document, laid out as a committee pack is, with room to sign.
 */
public record ReconciliationPage(
    String title,
    String period,
    boolean agrees,
    String verdict,
    List<CommitteePack.Fact> facts,
    List<CommitteePack.Section> sections) {
  private static final TemplateSet TEMPLATES =
      new TemplateSet(HTMLOutputFormat.INSTANCE, "charts.ftlh", null);

  /** One file, which fetches nothing. */
  public String html(String provider) {
    return TEMPLATES.fill("reconciliation.ftlh", Map.of("provider", provider, "pack", this));
  }
}
