package org.indexops.activities.review;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.decision.CommitteePacks;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.preview.DecisionChange;
import org.indexops.calculation.preview.NearMiss;
import org.indexops.calculation.projection.ProjectedReview;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.db.evidence.Provenance;
import org.indexops.db.query.OperatorQueries;
import org.indexops.db.query.RowSource;
import org.indexops.templates.CommitteePack;
import org.indexops.templates.CommitteePack.Column;
import org.indexops.templates.CommitteePack.Fact;
import org.indexops.templates.CommitteePack.Section;
import org.jspecify.annotations.Nullable;

/** A review's committee pack, for the version that stands. */
public final class ReviewPack {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final ReviewRecord review;
  private final FamilyView context;
  private final ProjectedReview projected;
  private final List<ReviewHistory.Line> history;

  private ReviewPack(ReviewRecord review, List<ReviewHistory.Line> history) {
    this.review = review;
    this.history = history;
    context = review.context();
    projected = ReviewPreview.projection(review);
  }

  /** As {@link CommitteePacks#find}. */
  public static byte[] find(ReviewRecord review, @Nullable Integer version, String provider) {
    return CommitteePacks.find(
        review.approval(),
        version,
        provider,
        () -> new ReviewPack(review, new ReviewHistory(review).lines()).pack(false));
  }

  /** With the approval that is being given, whose audit entry is still to be written. */
  static void store(DecisionContext decision, ReviewRecord review) {
    List<ReviewHistory.Line> history = new ArrayList<>(new ReviewHistory(review).lines());
    history.add(
        new ReviewHistory.Line(
            decision.now(),
            review.version(),
            "approve",
            decision.actor(),
            null,
            null,
            "Approved",
            decision.reason(),
            review.context().batch(),
            null));
    CommitteePacks.store(decision, review.label(), new ReviewPack(review, history).pack(true));
  }

  private CommitteePack pack(boolean approved) {
    List<ProForma> indexes = projected.indexes();
    Map<Boolean, List<ReviewChanges.Line>> changes =
        ReviewChanges.of(review).lines(indexes, history).stream()
            .collect(Collectors.partitioningBy(line -> line.change().equals(ReviewChanges.UPDATE)));
    return new CommitteePack(
        context.leadOf(review.id()).name(),
        DateTimeFormatter.ofPattern("MMMM uuuu 'review'", Locale.ENGLISH).format(review.period()),
        review.version(),
        approved,
        facts(),
        List.of(
            turnover(indexes),
            moves(requireNonNull(changes.get(false))),
            amendments(),
            nearMisses(indexes),
            warnings(),
            signOffs(),
            updates(requireNonNull(changes.get(true)))));
  }

  private List<Fact> facts() {
    ReviewDates dates = review.dates();
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact("Cut-off", DAY.format(dates.cutOff())),
                new Fact("Announcement", DAY.format(review.announced().orElse(dates.announce()))),
                new Fact("Implementation", DAY.format(dates.implement())),
                new Fact("Weights at the close of", DAY.format(projected.pricedOn())),
                new Fact(
                    "Selected on inputs of",
                    "Batch "
                        + new Provenance(context.sql(), context.id())
                            .byProposal(review.id())
                            .batch())));
    ChooseReviewKind.chosen(review)
        .ifPresent(kind -> facts.add(new Fact("Kind of review", words(kind.code()))));
    if (review.noticeWaived()) {
      facts.add(new Fact("Notice period", "Waived"));
    }
    return facts;
  }

  private static Section turnover(List<ProForma> indexes) {
    return new Section(
        "Turnover",
        List.of("One way: the part of each index that a fund must buy."),
        List.of(
            Column.text("Index"),
            Column.number("Before"),
            Column.number("Additions"),
            Column.number("Deletions"),
            Column.number("Updates"),
            Column.number("After"),
            Column.number("Turnover")),
        indexes.stream()
            .map(
                index ->
                    List.of(
                        index.index().id().value(),
                        count(index.before().size()),
                        count(index.additions().size()),
                        count(index.deletions().size()),
                        count(index.revisions().size()),
                        count(index.after().size()),
                        percent(index.oneWayTurnover(), 2)))
            .toList());
  }

  private static Section moves(List<ReviewChanges.Line> lines) {
    return new Section(
        "Changes and their reasons",
        List.of(),
        List.of(
            Column.code("Index"),
            Column.code("Change"),
            Column.text("Security"),
            Column.code("Country"),
            Column.number("Weight before"),
            Column.number("Weight after"),
            Column.number("FIF"),
            Column.text("Reason")),
        lines.stream()
            .map(
                line ->
                    List.of(
                        line.indexId(),
                        words(line.change()),
                        security(line.name(), line.securityId()),
                        line.country(),
                        percent(line.weightBefore(), 3),
                        percent(line.weightAfter(), 3),
                        fif(line.fifAfter()),
                        line.reason()))
            .toList());
  }

  private static Section updates(List<ReviewChanges.Line> lines) {
    return new Section(
        "Updates of shares and FIFs",
        List.of("Each is listed once, under the first index that it reaches."),
        List.of(
            Column.code("Index"),
            Column.text("Security"),
            Column.number("Shares before"),
            Column.number("Shares after"),
            Column.number("FIF before"),
            Column.number("FIF after"),
            Column.text("Reason")),
        lines.stream()
            .map(
                line ->
                    List.of(
                        line.indexId(),
                        security(line.name(), line.securityId()),
                        DecisionChange.shares(requireNonNull(line.sharesBefore())),
                        DecisionChange.shares(requireNonNull(line.sharesAfter())),
                        fif(line.fifBefore()),
                        fif(line.fifAfter()),
                        line.reason()))
            .toList());
  }

  private Section amendments() {
    return new Section(
        "Amendments",
        List.of(),
        List.of(
            Column.number("Version"),
            Column.code("Index"),
            Column.text("Security"),
            Column.text("Amendment"),
            Column.text("By"),
            Column.text("Reason, which clients see")),
        history.stream()
            .filter(line -> line.securityId() != null)
            .map(
                line -> {
                  String id = requireNonNull(line.securityId());
                  return List.of(
                      Objects.toString(line.version(), ""),
                      Objects.toString(line.indexId(), ""),
                      security(
                          ReviewChanges.name(
                              context.facts(), new SecurityId(id), review.dates().cutOff()),
                          id),
                      line.what(),
                      line.actor(),
                      line.reason());
                })
            .toList());
  }

  private Section nearMisses(List<ProForma> indexes) {
    List<NearMiss> nearest =
        NearMiss.of(
            review.proposal(),
            indexes.stream().map(ProForma::index).toList(),
            index -> Map.of(),
            NearThreshold.EACH_SIDE);
    return new Section(
        "Near misses",
        List.of(
            "The decisions that lie nearest to the threshold that settled them. The distance is a part of that threshold."),
        List.of(
            Column.code("Index"),
            Column.text("Threshold"),
            Column.text("Security"),
            Column.code("Verdict"),
            Column.number("Distance"),
            Column.text("Reason")),
        NearThreshold.of(nearest, context.facts(), review.dates().cutOff()).stream()
            .map(
                one ->
                    List.of(
                        one.indexId(),
                        one.testInWords(),
                        security(one.name(), one.securityId()),
                        words(one.verdict()),
                        one.distanceInWords(),
                        one.reason()))
            .toList());
  }

  private Section warnings() {
    List<List<String>> rows = new ArrayList<>();
    new OperatorQueries(context.sql())
        .warnings(context.id(), review.dates().cutOff().minusMonths(1), review.dates().implement())
        .forEach(
            new RowSource.Query("", null, false),
            warning ->
                rows.add(
                    List.of(warning.date().toString(), words(warning.kind()), warning.message())));
    return new Section(
        "Warnings",
        Stream.concat(
                projected.obstacle().stream(),
                Stream.of("Doubts about the data, from a month before the cut-off."))
            .toList(),
        List.of(Column.code("Date"), Column.code("Kind"), Column.text("Warning")),
        rows);
  }

  private Section signOffs() {
    return new Section(
        "Sign-offs and history",
        List.of(),
        List.of(
            Column.code("When (UTC)"),
            Column.number("Version"),
            Column.text("Who"),
            Column.text("What"),
            Column.text("Reason"),
            Column.number("Batch")),
        history.stream()
            .map(
                line ->
                    List.of(
                        line.at() == null ? "" : TIME.format(line.at()),
                        Objects.toString(line.version(), ""),
                        line.actor(),
                        line.securityId() == null
                            ? line.what()
                            : line.securityId() + ": " + line.what(),
                        line.reason(),
                        String.valueOf(line.batch())))
            .toList());
  }

  private static String security(String name, String id) {
    return name.equals(id) ? id : "%s (%s)".formatted(name, id);
  }

  private static String words(String code) {
    return code.substring(0, 1).toUpperCase(Locale.ROOT) + code.substring(1).replace('_', ' ');
  }

  private static String count(int count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  private static String fif(@Nullable BigDecimal fif) {
    return fif == null ? "" : DecisionChange.fif(fif);
  }

  private static String percent(@Nullable Double fraction, int decimals) {
    return fraction == null
        ? ""
        : String.format(Locale.ROOT, "%." + decimals + "f%%", fraction * 100);
  }
}
