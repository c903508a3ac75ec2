package org.indexops.activities.review;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.market.Facts;
import org.indexops.calculation.preview.DecisionChange;
import org.indexops.calculation.review.Amendment;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.ProForma;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calculation.security.SecurityRow;
import org.indexops.calculation.security.Terms;
import org.jspecify.annotations.Nullable;

/** All that a proposal changes, as people are shown it. */
public record ReviewChanges(Facts facts, Proposal proposal, List<Amendment> amendments) {
  /** The {@code change} of a member that stays, with other shares or another FIF. */
  public static final String UPDATE = "update";

  /**
   * An addition, a deletion, an update of shares or FIF, or a decision that an operator amended.
   */
  public record Line(
      String indexId,
      String change,
      String securityId,
      String name,
      String country,
      @Nullable Double weightBefore,
      @Nullable Double weightAfter,
      String reason,
      @Nullable BigDecimal fifBefore,
      @Nullable BigDecimal fifAfter,
      @Nullable Double sharesBefore,
      @Nullable Double sharesAfter) {}

  public static ReviewChanges of(ReviewRecord review) {
    FamilyView context = review.context();
    return new ReviewChanges(
        context.facts(),
        review.proposal(),
        context.stores().amendments().of(context.id(), review.id()));
  }

  /**
   * Additions and deletions first. An update is listed once, under the first index that it reaches.
   */
  public List<Line> lines(List<ProForma> indexes) {
    List<Line> lines = new ArrayList<>();
    Set<List<Object>> updated = new HashSet<>();
    for (ProForma index : indexes) {
      Map<SecurityId, Decision> decided = decided(index);
      Map<SecurityId, Decision> made = new HashMap<>();
      proposal.of(index.index().id()).forEach(decision -> made.put(decision.security(), decision));
      for (ProForma.Revision revision : index.revisions()) {
        Decision amended = decided.remove(revision.security());
        if (updated.add(
                List.of(revision.security(), revision.after().shares(), revision.after().fif()))
            || amended != null) {
          Decision decision = made.get(revision.security());
          boolean explained =
              decision != null && (amended != null || decision.reason().text().contains("FIF"));
          lines.add(
              line(
                  index,
                  UPDATE,
                  revision.security(),
                  explained
                      ? requireNonNull(decision).reason().text()
                      : "Shares and FIF as known at the cut-off",
                  revision.before(),
                  revision.after()));
        }
      }
      decided.forEach(
          (security, decision) ->
              lines.add(
                  line(
                      index,
                      decision.verdict().code(),
                      security,
                      decision.reason().text(),
                      null,
                      decision.terms() == null || !decision.verdict().holdsAfter()
                          ? null
                          : decision.terms().terms())));
    }
    lines.sort(
        Comparator.comparing((Line line) -> line.change().equals(UPDATE))
            .thenComparing(Line::indexId)
            .thenComparing(Line::change)
            .thenComparing(Line::securityId));
    return lines;
  }

  /** As {@link #lines}, where an amended FIF or number of shares also says what it replaced. */
  public List<Line> lines(List<ProForma> indexes, List<ReviewHistory.Line> history) {
    Map<List<@Nullable String>, String> notes = new HashMap<>();
    for (ReviewHistory.Line entry : history) {
      if (entry.securityId() != null
          && amendments.stream()
              .anyMatch(
                  amendment ->
                      amendment.security().value().equals(entry.securityId())
                          && amendment.reason().equals(entry.reason())
                          && (amendment.fif() != null || amendment.shares() != null))) {
        notes.merge(
            Arrays.asList(entry.indexId(), entry.securityId()),
            entry.what(),
            (first, next) -> first + "; " + next);
      }
    }
    return lines(indexes).stream()
        .map(
            line ->
                Optional.ofNullable(notes.get(List.of(line.indexId(), line.securityId())))
                    .map(
                        note ->
                            new Line(
                                line.indexId(),
                                line.change(),
                                line.securityId(),
                                line.name(),
                                line.country(),
                                line.weightBefore(),
                                line.weightAfter(),
                                "%s (%s)".formatted(line.reason(), note),
                                line.fifBefore(),
                                line.fifAfter(),
                                line.sharesBefore(),
                                line.sharesAfter()))
                    .orElse(line))
        .toList();
  }

  /** One index's additions and deletions, and the decisions that were amended. */
  public Map<SecurityId, Decision> decided(ProForma index) {
    IndexId id = index.index().id();
    Set<SecurityId> amended =
        amendments.stream()
            .filter(amendment -> amendment.index().equals(id))
            .map(Amendment::security)
            .collect(Collectors.toSet());
    Map<SecurityId, Decision> shown = new HashMap<>();
    proposal.of(id).stream()
        .filter(decision -> amended.contains(decision.security()))
        .forEach(decision -> shown.put(decision.security(), asProjected(decision, index)));
    Stream.concat(index.additions().stream(), index.deletions().stream())
        .forEach(decision -> shown.put(decision.security(), decision));
    return shown;
  }

  /** A line's reason. That of an update starts with the values that change. */
  public static String inWords(Line line) {
    if (!line.change().equals(UPDATE)) {
      return line.reason();
    }
    return moved(
            "FIF",
            DecisionChange.fif(requireNonNull(line.fifBefore())),
            DecisionChange.fif(requireNonNull(line.fifAfter())))
        + moved(
            "Shares",
            DecisionChange.shares(requireNonNull(line.sharesBefore())),
            DecisionChange.shares(requireNonNull(line.sharesAfter())))
        + line.reason();
  }

  private static String moved(String what, String before, String after) {
    return before.equals(after) ? "" : "%s from %s to %s. ".formatted(what, before, after);
  }

  /** Its id, if it has no row. */
  public static String name(Facts facts, SecurityId security, LocalDate day) {
    return facts
        .securities()
        .nearest(security, day)
        .map(SecurityRow::name)
        .orElse(security.value());
  }

  private Line line(
      ProForma index,
      String change,
      SecurityId security,
      String reason,
      @Nullable Terms before,
      @Nullable Terms after) {
    LocalDate cutOff = proposal.dates().cutOff();
    return new Line(
        index.index().id().value(),
        change,
        security.value(),
        name(facts, security, cutOff),
        facts.securities().nearest(security, cutOff).map(row -> row.country().code()).orElse(""),
        index.before().get(security),
        index.after().get(security),
        reason,
        before == null ? null : before.fif().value(),
        after == null ? null : after.fif().value(),
        before == null ? null : before.shares(),
        after == null ? null : after.shares());
  }

  private static Decision asProjected(Decision amended, ProForma index) {
    boolean held = index.after().containsKey(amended.security());
    Reason reason = amended.reason();
    return new Decision(
        amended.security(),
        Decision.Verdict.of(held, held),
        amended.terms(),
        held == amended.verdict().holdsAfter()
            ? reason
            : new Reason(
                reason.rule(), reason.text() + " (overtaken by another change)", null, null));
  }
}
