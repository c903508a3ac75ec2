package org.indexops.activities.warning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.decision.Arg;
import org.indexops.activities.decision.DecisionContext;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.family.Refusal;
import org.indexops.calculation.index.IndexId;
import org.indexops.db.warning.AcknowledgementStore;
import org.indexops.db.warning.WarningFilter;
import org.jspecify.annotations.Nullable;

/** An operator's word that warnings have been looked at. It changes no result. */
public final class AcknowledgeWarnings {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,18})(?:-(\\d{1,18}))?");
  private static final int RANGES_NAMED = 200;

  /** The arguments of {@code warning acknowledge}. A warning must match all that are given. */
  public record Request(
      @Arg("The warnings' numbers, such as 12,15-20.") @Nullable String numbers,
      @Arg("Those of one kind, such as price_move.") @Nullable String kind,
      @Arg("Those of one load.") @Nullable Integer batch,
      @Arg("Those of this index's family.") @Nullable IndexId index,
      @Arg("Those from a backfill.") boolean backfill,
      @Arg("Every open warning.") boolean all,
      @Arg("None with a higher number, so that none is acknowledged unseen.")
          @Nullable Integer upTo) {}

  public static final DecisionType<Request> VERB =
      new DecisionType<>(
          "warning acknowledge",
          "Records that one or many warnings have been looked at.",
          DecisionType.Role.OPERATOR,
          null,
          Request.class,
          AcknowledgeWarnings::acknowledge);

  private AcknowledgeWarnings() {}

  private static String acknowledge(DecisionContext decision, Request request) {
    Refusal.unless(
        request.all()
            || request.backfill()
            || Stream.of(request.numbers(), request.kind(), request.batch(), request.index())
                .anyMatch(Objects::nonNull),
        "Say which warnings: give numbers, kind, batch, index, backfill or all.");
    WarningFilter which =
        WarningFilter.of(
            request.kind(),
            request.batch(),
            request.index() == null ? null : decision.context().id());
    if (request.numbers() != null) {
      which = which.among(parse(request.numbers()));
    }
    if (request.upTo() != null) {
      which = which.among(List.of(new WarningFilter.Numbers(0, request.upTo())));
    }
    List<Long> done =
        new AcknowledgementStore(decision.sql())
            .add(decision.instruction().id(), request.backfill() ? which.live(false) : which);
    OpenWarnings left = OpenWarnings.read(decision.sql(), WarningFilter.ALL);
    String rest = left.total() == 0 ? "None is open." : "Still open: " + left.summary() + ".";
    Refusal.unless(!done.isEmpty(), "No open warning matches. %s", rest);
    return String.format(
        Locale.ROOT,
        "Acknowledged %,d %s: %s. %s",
        done.size(),
        done.size() == 1 ? "warning" : "warnings",
        ranges(done),
        rest);
  }

  private static List<WarningFilter.Numbers> parse(String numbers) {
    List<WarningFilter.Numbers> ranges = new ArrayList<>();
    for (String part : numbers.split("[, ]+", -1)) {
      Matcher range = RANGE.matcher(part);
      Refusal.unless(range.matches(), "numbers is '%s': expected a list such as 12,15-20", numbers);
      long first = Long.parseLong(range.group(1));
      long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
      Refusal.unless(first <= last, "numbers has '%s': expected the lower number first", part);
      ranges.add(new WarningFilter.Numbers(first, last));
    }
    return ranges;
  }

  private static String ranges(List<Long> ascending) {
    List<WarningFilter.Numbers> ranges = new ArrayList<>();
    for (long number : ascending) {
      boolean follows = !ranges.isEmpty() && ranges.get(ranges.size() - 1).last() == number - 1;
      ranges.add(
          new WarningFilter.Numbers(
              follows ? ranges.remove(ranges.size() - 1).first() : number, number));
    }
    return ranges.stream()
            .limit(RANGES_NAMED)
            .map(Object::toString)
            .collect(Collectors.joining(","))
        + (ranges.size() > RANGES_NAMED ? " and others" : "");
  }
}
