package org.indexops.ops.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.review.Workings;
import org.indexops.db.decision.ApprovalStore;
import org.indexops.reports.explain.MembershipExplanation;
import org.jspecify.annotations.Nullable;

/** Words the explanation of a security's membership. */
final class MembershipText {
  private MembershipText() {}

  static List<String> lines(MembershipExplanation found) {
    List<String> lines = new ArrayList<>();
    MembershipExplanation.Held held = found.held();
    lines.add(
        "%s (%s) is %s %s after the close of %s."
            .formatted(
                found.security(),
                found.name(),
                held == null ? "not in" : "in",
                found.index(),
                found.date()));
    if (held != null) {
      lines.add(
          String.format(
              Locale.ROOT,
              "  %s shares, FIF %s, capping factor %s, weight %.4f%%",
              LevelText.plain(held.shares()),
              held.fif().toPlainString(),
              LevelText.plain(held.cappingFactor()),
              held.weight() * 100));
    }
    MembershipExplanation.Move move = found.lastMove();
    lines.add(
        move == null
            ? "  It was %s when the index was built, on %s, and has not been %s since."
                .formatted(
                    held == null ? "not taken" : "taken",
                    found.baseDate(),
                    held == null ? "added" : "deleted")
            : "  %s at the close of %s (%s). %s"
                .formatted(
                    move.kind() == Change.Kind.ADD ? "Added" : "Deleted",
                    move.effective(),
                    move.cause().code(),
                    words(move.reason())));
    if (found.first() != null) {
      lines.add("  First selection: " + words(found.first()));
      lines.addAll(workings(found.first()));
    }
    if (found.review() != null) {
      lines.addAll(review(found.review()));
    }
    found.inputs().forEach(input -> lines.add("  %s (%s)".formatted(input.fact(), input.source())));
    if (found.parent() != null) {
      lines.add("");
      lines.addAll(lines(found.parent()));
    }
    return lines;
  }

  private static List<String> review(MembershipExplanation.Reviewed review) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "  Review %s, cut off on %s for the close of %s: %s"
            .formatted(
                review.period(), review.cutOff(), review.implement(), words(review.ruling())));
    lines.addAll(workings(review.ruling()));
    review
        .overrides()
        .forEach(
            made ->
                lines.add(
                    "    Amended by %s (%s%s): %s"
                        .formatted(
                            made.actor(),
                            made.action(),
                            made.fif() == null ? "" : " " + made.fif().toPlainString(),
                            made.reason())));
    if (!review.overrides().isEmpty()) {
      lines.add("    By the rules alone: " + words(review.withoutOverrides()));
    }
    review.signatures().stream()
        .filter(
            signed ->
                signed.act() == ApprovalStore.Act.APPROVE
                    || signed.act() == ApprovalStore.Act.WITHDRAW)
        .forEach(
            signed ->
                lines.add(
                    "    Version %s %s by %s: %s"
                        .formatted(
                            signed.version(),
                            signed.act() == ApprovalStore.Act.APPROVE
                                ? "approved"
                                : "had its approval withdrawn",
                            signed.actor(),
                            signed.reason())));
    return lines;
  }

  private static List<String> workings(MembershipExplanation.@Nullable Ruling ruling) {
    if (ruling == null || ruling.workings() == null) {
      return List.of();
    }
    Workings workings = ruling.workings();
    List<String> lines = new ArrayList<>();
    workings
        .screens()
        .forEach(
            screen ->
                lines.add(
                    "    Screen: %s: %s"
                        .formatted(screen.describe(), screen.passed() ? "passes" : "fails")));
    Workings.Rank rank = workings.rank();
    if (rank != null) {
      lines.add(
          "    Rank: %s by %s, which is %s"
              .formatted(rank.place(), rank.field(), LevelText.plain(rank.figure())));
    }
    if (ruling.weightedOn() != null) {
      lines.add(
          "    Weight at the close of %s: %s"
              .formatted(ruling.weightedOn(), workings.describeWeights()));
    }
    return lines;
  }

  private static String words(MembershipExplanation.@Nullable Ruling ruling) {
    return ruling == null
        ? "it made no decision about it."
        : ruling.verdict().code() + ". " + words(ruling.reason());
  }

  private static String words(Reason reason) {
    return "%s [rule %s%s%s]"
        .formatted(
            reason.text(),
            reason.rule(),
            reason.figure() == null ? "" : ", figure " + LevelText.plain(reason.figure()),
            reason.threshold() == null ? "" : ", threshold " + LevelText.plain(reason.threshold()));
  }
}
