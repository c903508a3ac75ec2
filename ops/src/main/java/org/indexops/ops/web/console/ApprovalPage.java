package org.indexops.ops.web.console;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.indexops.db.access.Role;
import org.indexops.db.evidence.ApprovalEvidence;
import org.indexops.ops.web.api.PackRoutes;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.table.CycleWords;
import org.indexops.ops.web.table.Links;
import org.indexops.ops.web.table.Table;
import org.indexops.ops.web.table.Words;
import org.indexops.ops.web.view.ApprovalViews;
import org.jspecify.annotations.Nullable;

/** One approval's record: who, when, which version and which files. */
public record ApprovalPage(Console console, ApprovalViews approvals) {
  /** {@code page} is that of what was approved. */
  public record Body(
      ApprovalEvidence.Decided approval,
      String what,
      String outcome,
      @Nullable String page,
      @Nullable String pack,
      long lastBatch,
      @Nullable DecisionLine withdrawal,
      Table decisions) {}

  /** One decision about the same thing. */
  public record DecisionLine(
      long entry, Instant decidedAt, String by, String decision, String reason, String outcome) {}

  public Route route() {
    return console.page("/approvals/{entry}", Role.OPERATOR, this::page);
  }

  private Page page(Request request) {
    ApprovalEvidence.Decided approval = approvals.named(request);
    List<ApprovalEvidence.Decided> decisions =
        new ArrayList<>(approvals.evidence().alongside(approval));
    Collections.reverse(decisions);
    DecisionLine withdrawal =
        decisions.stream()
            .filter(
                later ->
                    later.entry() > approval.entry()
                        && later.action().endsWith(".withdraw-approval")
                        && Objects.equals(later.version(), approval.version()))
            .findFirst()
            .map(ApprovalPage::line)
            .orElse(null);
    String what = CycleWords.of(approval.cycle());
    return Page.of("approval", "/audit", "Approval: " + what)
        .offering(List.of(new Link("All approvals", "/audit?tab=approvals", false)))
        .with(
            new Body(
                approval,
                what,
                CycleWords.within(approval.outcome()),
                Links.cycle(approval.cycle()).orElse(null),
                Optional.ofNullable(approval.packSha256()).map(PackRoutes::path).orElse(null),
                approvals.evidence().lastBatch(approval),
                withdrawal,
                Table.brief(
                    DecisionLine.class, decisions.stream().map(ApprovalPage::line).toList())))
        .showing(Tabs.of(request, new Tabs.Tab("Files", approvals.files())));
  }

  private static DecisionLine line(ApprovalEvidence.Decided made) {
    String verb = made.action().substring(made.action().lastIndexOf('.') + 1);
    return new DecisionLine(
        made.entry(),
        made.at(),
        made.actor(),
        Words.of(verb.replace('-', ' ')),
        made.reason(),
        made.outcome());
  }
}
