package org.indexops.activities.privateassets;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.indexops.activities.decision.CommitteePacks;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.privateassets.asset.Dataset;
import org.indexops.calculation.privateassets.collection.CollectionProgress;
import org.indexops.calculation.privateassets.disclosure.ConfidentialityRule;
import org.indexops.calculation.privateassets.publication.NearMiss;
import org.indexops.calculation.privateassets.revision.Participation;
import org.indexops.calculation.privateassets.revision.QuarterResult;
import org.indexops.db.privateassets.PublicationStore;
import org.indexops.db.query.PrivateQueries;
import org.indexops.templates.CommitteePack;
import org.indexops.templates.CommitteePack.Column;
import org.indexops.templates.CommitteePack.Fact;
import org.indexops.templates.CommitteePack.Section;
import org.indexops.templates.NoticeRenderer;
import org.jspecify.annotations.Nullable;

/** A quarter's committee pack. It names portfolios and assets, and has no withheld figure. */
public record QuarterPack(QuarterRecord file, NoticeRenderer renderer) {
  /**
   * The pack that was approved, or else a draft.
   *
   * @param version null for the current one
   */
  public byte[] document(@Nullable Integer version) {
    Refusal.unless(
        file.draft().isPresent(),
        "%s has no draft yet. Its data is due on %s.",
        file.label(),
        file.dataDue());
    return CommitteePacks.find(
        file.approval(), version, renderer.providerName(), () -> assemble(false));
  }

  CommitteePack assemble(boolean approved) {
    PublicationStore.Version draft = file.draft().orElseThrow();
    QuarterRelease release = new QuarterRelease(file, file.store().read(draft));
    QuarterTables tables = new QuarterTables(release.asQuoted(), release.quoted().decimals());
    List<Section> sections = new ArrayList<>(List.of(signOffs(), findings(release)));
    sections.addAll(tables.all());
    sections.addAll(
        List.of(
            collection(release.result().participation()),
            nearMisses(draft, release.result()),
            versions()));
    release.notices(renderer).forEach(notice -> sections.add(notice(notice)));
    return new CommitteePack(
        file.index().name(),
        file.quarter() + " results",
        draft.number(),
        approved,
        List.of(
            new Fact("Index", file.context().id().value()),
            new Fact("Data due", file.dataDue().toString()),
            new Fact("Publication", file.publishOn().toString()),
            new Fact("Inputs", "Batch " + draft.batch()),
            new Fact("History", tables.history())),
        sections);
  }

  private Section signOffs() {
    return new Section(
        "Sign-offs",
        List.of(),
        List.of(
            Column.number("Version"), Column.code("Act"), Column.code("By"), Column.text("Reason")),
        file.approval().signatures().stream()
            .map(
                signed ->
                    List.of(
                        String.valueOf(signed.version()),
                        QuarterTables.words(signed.act().code()),
                        signed.actor(),
                        signed.reason()))
            .toList());
  }

  private static Section findings(QuarterRelease release) {
    return new Section(
        "Warnings",
        List.of(),
        List.of(Column.code("Kind"), Column.text("Finding")),
        release.findings().stream()
            .map(found -> List.of(QuarterTables.words(found.kind().code()), found.text()))
            .toList());
  }

  private Section collection(Participation members) {
    CollectionProgress progress = file.progress();
    return new Section(
        "Portfolios",
        List.of(
            "Reported: %s of %s. Joined with this quarter: %s, of which %s with history."
                .formatted(
                    progress.portfolios().size() - progress.outstanding().size(),
                    progress.portfolios().size(),
                    members.joined(),
                    members.joinedWithHistory())),
        progress.outstanding().isEmpty()
            ? List.of()
            : List.of(Column.code("Outstanding"), Column.text("Assets without a valuation")),
        progress.outstanding().stream()
            .map(late -> List.of(late.portfolio().value(), QuarterTables.list(late.missing())))
            .toList());
  }

  private Section nearMisses(PublicationStore.Version draft, QuarterResult result) {
    Dataset data =
        file.submissions()
            .asOf(file.context().sql(), draft.batch())
            .known(file.quarter(), draft.dataAsOf());
    return new Section(
        "Near misses",
        List.of(
            "Published series that the loss of one portfolio would have withheld in the quarter's last month."),
        List.of(Column.text("Series"), Column.text("It would be withheld as")),
        NearMiss.in(
                result.publication(),
                data,
                ConfidentialityRule.of(file.context().facts().family().thresholds()))
            .stream()
            .map(miss -> List.of(miss.segment().name(), miss.reason().label()))
            .toList());
  }

  /** Without earlier drafts' figures: the difference would be the late portfolio's. */
  private Section versions() {
    return new Section(
        "Versions",
        List.of("A load or a freeze that changes the draft makes a new version."),
        List.of(Column.number("Version"), Column.number("Batch"), Column.text("History")),
        file.store().drafts(file.context().id(), file.quarter()).stream()
            .map(
                version ->
                    List.of(
                        String.valueOf(version.number()),
                        String.valueOf(version.batch()),
                        version.frozen() ? "frozen" : "unfrozen"))
            .toList());
  }

  /** A notice's plain text sets its tables out with spaces, which a paragraph would lose. */
  private static Section notice(PrivateQueries.NoticeText notice) {
    return new Section(
        "Public notice: " + notice.subject(),
        Pattern.compile("\\R\\s*\\R")
            .splitAsStream(notice.text().strip())
            .flatMap(block -> block.contains("  ") ? block.lines() : Stream.of(block))
            .map(line -> line.replaceAll("(?m)^[-= ]+$", "").strip().replaceAll(" {2,}", " · "))
            .filter(line -> !line.isEmpty())
            .toList(),
        List.of(),
        List.of());
  }
}
