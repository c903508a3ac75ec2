package org.indexops.ops.web.console;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.access.Role;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.audit.TrailHead;
import org.indexops.ops.engine.Engine;
import org.indexops.ops.web.http.Request;
import org.indexops.ops.web.http.Route;
import org.indexops.ops.web.http.ScratchFolder;
import org.indexops.ops.web.http.SpooledBody;
import org.indexops.ops.web.view.TableViews;
import org.indexops.ops.web.view.TrailVerifier;
import org.indexops.reports.audit.AuditArchive;
import org.jspecify.annotations.Nullable;

/**
 * The audit trail, with what an auditor needs to prove it: its head, a verification, and archives.
 */
public record AuditPages(Console console, TableViews views, TrailVerifier verifier) {
  private static final String VERIFICATION = "/audit?tab=verification";

  /** {@code indexes} are those that an archive can be asked for. */
  public record Body(TrailHead head, TrailVerifier.@Nullable Run run, List<String> indexes) {}

  public AuditPages(Console console, TableViews views) {
    this(console, views, new TrailVerifier(views.lookup()));
  }

  public List<Route> all() {
    return List.of(
        console.page("/audit", Role.OPERATOR, this::page),
        console.form("/audit/verify", Role.OPERATOR, this::verify, this::page),
        console.form("/audit/archive", Role.OPERATOR, this::archive, this::page),
        Route.file(
            "/api/v1/audit/trail",
            Role.OPERATOR,
            "The whole audit trail with its hashes, as audit verify reads it.",
            List.of(),
            "application/jsonl",
            this::trail),
        new ApprovalPage(console, views.approvals()).route());
  }

  private Page page(Request request) {
    Tabs tabs =
        Tabs.at(
            "/audit",
            request,
            new Tabs.Tab("Entries", views.records().audit()),
            new Tabs.Tab("Approvals", views.approvals().list()),
            new Tabs.Tab("Verification", Role.OPERATOR, null),
            new Tabs.Tab("Evidence archive", Role.OPERATOR, null));
    Optional<TrailVerifier.Run> run = verifier.latest();
    if (tabs.current().equals("verification")
        && run.filter(latest -> latest.state() == TrailVerifier.State.RUNNING).isPresent()) {
      request.http().header("Refresh", "3; url=" + VERIFICATION);
    }
    List<String> indexes =
        !tabs.current().equals("evidence-archive")
            ? List.of()
            : views.lookup().all().stream()
                .flatMap(family -> family.facts().family().indexes().stream())
                .map(index -> index.id().value())
                .toList();
    return Page.of("audit", "/audit", "Audit trail")
        .lead("Entries are only ever added, and each holds the hash of the one before it.")
        .showing(tabs)
        .with(new Body(new AuditTrail(views.lookup().sql()).head(), run.orElse(null), indexes));
  }

  private void verify(Request request) {
    String given = request.form("head");
    Optional<TrailHead> quoted = TrailHead.in(given).filter(head -> head.seq() > 0);
    Refusal.unless(
        given.isBlank() || quoted.isPresent(),
        "Expected a head as at the foot of a notice: an entry's number, a colon and its hash.");
    verifier.verify(request.caller().name(), quoted);
    request.http().redirect(VERIFICATION, HttpStatus.SEE_OTHER);
  }

  private void archive(Request request) throws IOException {
    Engine engine = views.lookup().engine();
    AuditArchive archive = scope(request);
    try (ScratchFolder folder = ScratchFolder.create()) {
      Path zip = folder.path().resolve("archive.zip");
      TrailHead seal =
          archive.write(engine.database(), engine.families(), zip, request.caller().name());
      SpooledBody.send(request, out -> Files.copy(zip, out));
      attach(
          request,
          "evidence-%s-entry-%s.zip"
              .formatted(archive.family().replaceAll("[^\\w-]+", "-"), seal.seq()));
      request.http().contentType("application/zip");
    }
  }

  private AuditArchive scope(Request request) {
    String index = request.form("index");
    FamilyView family = views.lookup().engine().families().holding(views.lookup().sql(), index);
    LocalDate from = request.formDate("from").orElse(null);
    LocalDate to = request.formDate("to").orElse(null);
    String review = request.form("review").strip();
    if (review.isEmpty()) {
      return AuditArchive.ofDays(family, from, to);
    }
    Refusal.unless(from == null && to == null, "Give either a review or days, not both.");
    return AuditArchive.ofReview(
        ReviewRecord.selected(family, new IndexId(index), Request.month("review", review)));
  }

  private void trail(Request request) throws IOException {
    SpooledBody.send(
        request,
        out -> {
          try (Writer lines = new OutputStreamWriter(out, StandardCharsets.UTF_8)) {
            new AuditTrail(views.lookup().sql()).export(lines);
          }
        });
    attach(request, "audit.jsonl");
  }

  private static void attach(Request request, String name) {
    request.http().header("Content-Disposition", "attachment; filename=\"%s\"".formatted(name));
  }
}
