package org.indexops.calculation.freeze;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.indexops.calendars.cycle.Coded;

/** One year's review as far as it has gone, and what may happen next. */
public record FreezeCase(int year, EvidencePack evidence, List<FreezeAct> acts) {

  /** Where a review stands. */
  public enum Stage implements Coded {
    AWAITING_COMMITTEE,
    CONSULTING,
    CONSULTATION_CLOSED,
    STAYS_UNFROZEN,
    FREEZE_DECIDED
  }

  /** Responses are taken through the whole of the closing date. */
  public Stage stage(LocalDate today) {
    if (act(FreezeAct.Kind.STAY_UNFROZEN).isPresent()) {
      return Stage.STAYS_UNFROZEN;
    }
    if (effective().isPresent()) {
      return Stage.FREEZE_DECIDED;
    }
    return closes()
        .map(day -> today.isAfter(day) ? Stage.CONSULTATION_CLOSED : Stage.CONSULTING)
        .orElse(Stage.AWAITING_COMMITTEE);
  }

  public Optional<FreezeAct> act(FreezeAct.Kind kind) {
    return acts.stream().filter(act -> act.kind() == kind).findFirst();
  }

  public Optional<LocalDate> closes() {
    return act(FreezeAct.Kind.CONSULT).map(FreezeAct::until);
  }

  public Optional<LocalDate> effective() {
    return act(FreezeAct.Kind.FREEZE).map(FreezeAct::until);
  }

  /** The decision that ends the review. */
  public Optional<FreezeAct> outcome() {
    return act(FreezeAct.Kind.FREEZE).or(() -> act(FreezeAct.Kind.STAY_UNFROZEN));
  }

  public List<FreezeAct> responses() {
    return acts.stream().filter(act -> act.kind() == FreezeAct.Kind.RESPOND).toList();
  }

  /** Why an act cannot be recorded, if it cannot. */
  public Optional<String> objection(FreezeAct act) {
    Stage stage = stage(act.date());
    boolean inOrder =
        switch (act.kind()) {
          case STAY_UNFROZEN ->
              stage == Stage.AWAITING_COMMITTEE || stage == Stage.CONSULTATION_CLOSED;
          case CONSULT -> stage == Stage.AWAITING_COMMITTEE;
          case RESPOND -> stage == Stage.CONSULTING;
          case FREEZE -> stage == Stage.CONSULTATION_CLOSED;
        };
    if (!inOrder) {
      return Optional.of("The %s freeze review %s.".formatted(year, describe(stage)));
    }
    boolean response = act.kind() == FreezeAct.Kind.RESPOND;
    if (act.text().isBlank()) {
      return Optional.of(
          response ? "Give the text of the response." : "Give the committee's reasons.");
    }
    if (response && (act.respondent() == null || act.respondent().isBlank())) {
      return Optional.of("Say who responded.");
    }
    boolean dated = act.kind() == FreezeAct.Kind.CONSULT || act.kind() == FreezeAct.Kind.FREEZE;
    if (dated && (act.until() == null || !act.until().isAfter(act.date()))) {
      return Optional.of(
          "Give %s date after today, %s, so that the public hears of it first."
              .formatted(
                  act.kind() == FreezeAct.Kind.CONSULT ? "a closing" : "an effective", act.date()));
    }
    return Optional.empty();
  }

  private String describe(Stage stage) {
    return switch (stage) {
      case AWAITING_COMMITTEE ->
          "has had no public consultation; the committee must open one first";
      case CONSULTING -> "is in consultation until the end of " + closes().orElseThrow();
      case CONSULTATION_CLOSED -> "closed its consultation on " + closes().orElseThrow();
      case STAYS_UNFROZEN -> "is over: the index stays unfrozen";
      case FREEZE_DECIDED -> "is over: the freeze takes effect on " + effective().orElseThrow();
    };
  }
}
