package org.indexops.activities.review;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.decision.SecondPerson;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.definition.ReviewCalendar;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.preview.DecisionChange;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.db.input.ReviewDatesRow;
import org.indexops.db.input.StoredTables;
import org.indexops.db.review.ProposalStore;
import org.indexops.db.review.ReviewEntries;
import org.jspecify.annotations.Nullable;

/** All that has happened to a review, from its audit entries, and how its versions differ. */
public record ReviewHistory(ReviewRecord review) {
  private static final String DECISION = "decision.review.";
  private static final Pattern VERSION = Pattern.compile("[Vv]ersion (\\d+)");

  /**
   * One step or decision.
   *
   * @param at absent for a step of a rehearsal, whose clock is not the real one
   * @param version the one that it made or was about; absent before the cut-off
   * @param batch the latest inputs at the time
   * @param pack the SHA-256 of an approval's committee pack
   */
  public record Line(
      @Nullable Instant at,
      @Nullable Integer version,
      String act,
      String actor,
      @Nullable String indexId,
      @Nullable String securityId,
      String what,
      String reason,
      long batch,
      @Nullable String pack) {}

  /** One way in which two selections differ. Without a security, it is the review's dates. */
  public record Difference(
      @Nullable String indexId,
      @Nullable String securityId,
      @Nullable String name,
      String what,
      @Nullable String before,
      @Nullable String after,
      String reason) {
    public static Difference of(DecisionChange change, Facts facts, LocalDate cutOff) {
      return new Difference(
          change.index().value(),
          change.security().value(),
          ReviewChanges.name(facts, change.security(), cutOff),
          switch (change.aspect()) {
            case VERDICT -> "Verdict";
            case FIF -> "FIF";
            case SHARES -> "Shares";
            case REASON -> "Published reason";
            case WEIGHT -> "Weight";
          },
          change.before(),
          change.after(),
          change.reason());
    }
  }

  /** Oldest first. */
  public List<Line> lines() {
    boolean rehearsal = review.context().stores().live().clockOffset().isPresent();
    NavigableSet<Integer> versions = versions();
    List<Line> lines = new ArrayList<>();
    Integer version = null;
    for (ReviewEntries.Entry entry : entries()) {
      version = versionOf(entry, version);
      String act = entry.action().substring(entry.action().lastIndexOf('.') + 1).replace('-', '_');
      boolean amends = entry.action().equals(DECISION + "amend") && version != null;
      lines.add(
          new Line(
              entry.businessTime() != null || rehearsal ? entry.businessTime() : entry.writtenAt(),
              version,
              act,
              entry.actor(),
              amends ? entry.arguments().get("index") : null,
              entry.arguments().get("security"),
              amends ? amendment(entry, versions.lower(version)) : what(act, entry),
              entry.reason(),
              entry.batch(),
              entry.packSha256()));
    }
    return lines;
  }

  /** Those that are stored. A late amendment makes one only once it is approved. */
  public NavigableSet<Integer> versions() {
    return review
        .context()
        .stores()
        .proposals()
        .batches(review.context().id(), review.id())
        .navigableKeySet();
  }

  /** Throws {@link Refusal} if either is not a version. */
  public List<Difference> between(int from, int to) {
    NavigableSet<Integer> versions = versions();
    for (int version : List.of(from, to)) {
      Refusal.unless(
          versions.contains(version),
          "%s has no version %s. Its versions are %s.",
          review.label(),
          version,
          versions.isEmpty()
              ? "still to come"
              : versions.stream().map(String::valueOf).collect(Collectors.joining(", ")));
    }
    FamilyView context = review.context();
    ProposalStore store = context.stores().proposals();
    List<Difference> found = new ArrayList<>(dates(from, to));
    DecisionChange.between(
            store.notIn(context.id(), review.id(), from, to),
            store.notIn(context.id(), review.id(), to, from))
        .forEach(
            change -> found.add(Difference.of(change, context.facts(), review.dates().cutOff())));
    return found;
  }

  /**
   * The dates are part of what is approved. A move makes a version, on the inputs from just before
   * it.
   */
  private List<Difference> dates(int from, int to) {
    List<Line> lines = lines();
    List<Line> moves =
        lines.stream()
            .filter(
                line ->
                    line.act().equals("move")
                        && line.version() != null
                        && line.version() > Math.min(from, to)
                        && line.version() <= Math.max(from, to))
            .toList();
    if (moves.isEmpty()) {
      return List.of();
    }
    ReviewDates before = datesOf(from, lines);
    ReviewDates after = datesOf(to, lines);
    String reason = moves.stream().map(Line::reason).distinct().collect(Collectors.joining("; "));
    return Stream.of(
            new Difference(
                null,
                null,
                null,
                "Announcement day",
                before.announce().toString(),
                after.announce().toString(),
                reason),
            new Difference(
                null,
                null,
                null,
                "Implementation day",
                before.implement().toString(),
                after.implement().toString(),
                reason))
        .filter(difference -> !Objects.equals(difference.before(), difference.after()))
        .toList();
  }

  private ReviewDates datesOf(int version, List<Line> lines) {
    FamilyView context = review.context();
    long batch =
        lines.stream()
            .filter(line -> Objects.equals(line.version(), version))
            .findFirst()
            .map(Line::batch)
            .orElse(context.batch());
    return new ReviewCalendar(
            context.inputs().history(),
            ReviewDatesRow.byIndex(StoredTables.REVIEW_DATES.read(context.sql(), batch)),
            context.facts().timetable().calendars())
        .dates(review.id());
  }

  private List<ReviewEntries.Entry> entries() {
    return new ReviewEntries(review.context().sql()).of(review.label());
  }

  /** A decision that makes a version says so in its outcome. */
  private static @Nullable Integer versionOf(ReviewEntries.Entry entry, @Nullable Integer last) {
    Matcher named = VERSION.matcher(entry.outcome());
    if (entry.version() != null) {
      return entry.version();
    }
    return named.find() ? Integer.valueOf(named.group(1)) : last;
  }

  private static String what(String act, ReviewEntries.Entry entry) {
    if (SecondPerson.wasAwaitedAfter(entry.outcome())) {
      return entry.outcome();
    }
    if (entry.action().startsWith(DECISION)) {
      return switch (act) {
        case "move" ->
            "Implementation moved to %s%s%s"
                .formatted(
                    entry.arguments().get("implement"),
                    entry.arguments().containsKey("announce")
                        ? ", and the announcement to " + entry.arguments().get("announce")
                        : "",
                    "true".equals(entry.arguments().get("waive_notice"))
                        ? ", waiving any shortfall of notice"
                        : "");
        case "waive_notice" -> "May go ahead with less than the required notice";
        case "set_kind" -> "Made a %s review".formatted(entry.arguments().get("kind"));
        case "submit" -> "Submitted for approval";
        case "approve" -> "Approved";
        case "reject" -> "Sent back";
        case "withdraw_approval" -> "The approval is taken back";
        default -> entry.outcome();
      };
    }
    return switch (act) {
      case "cut_off" -> "Selected at the close of " + entry.businessDate();
      case "reselect" ->
          "Selected again, since batch %s changed its inputs".formatted(entry.batch());
      case "approve" -> "Approved automatically, as history";
      case "announce" -> "Announced on " + entry.businessDate();
      case "announce_move" -> "Clients were told of the move on " + entry.businessDate();
      case "implement" -> "Implemented at the close of " + entry.businessDate();
      default -> entry.outcome();
    };
  }

  /** With the value that the version before it had. */
  private String amendment(ReviewEntries.Entry entry, @Nullable Integer before) {
    Map<String, String> given = entry.arguments();
    FamilyView context = review.context();
    Optional<Decision> was =
        Optional.ofNullable(before)
            .flatMap(
                version ->
                    context
                        .stores()
                        .proposals()
                        .decision(
                            context.id(),
                            review.id(),
                            version,
                            new IndexId(requireNonNull(given.get("index"))),
                            new SecurityId(requireNonNull(given.get("security")))));
    BiFunction<String, DecisionChange.Aspect, String> old =
        (format, aspect) ->
            was.map(made -> DecisionChange.value(aspect, made)).map(format::formatted).orElse("");
    String instead = old.apply(", in place of the verdict %s", DecisionChange.Aspect.VERDICT);
    return switch (Coded.parse(
        Amendment.Action.class, requireNonNull(given.get("action")).toLowerCase(Locale.ROOT))) {
      case SET_FIF ->
          "FIF amended%s to %s"
              .formatted(
                  old.apply(" from %s", DecisionChange.Aspect.FIF),
                  DecisionChange.fif(new BigDecimal(requireNonNull(given.get("fif")))));
      case SET_SHARES ->
          "Shares amended%s to %s"
              .formatted(
                  old.apply(" from %s", DecisionChange.Aspect.SHARES),
                  DecisionChange.shares(Double.parseDouble(requireNonNull(given.get("shares")))));
      case KEEP -> "Kept" + instead;
      case ADD -> "Added" + instead;
      case DROP -> "Dropped" + instead;
      case UNDO -> "Its amendments are undone";
    };
  }
}
