package org.indexops.activities.registry;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indexops.activities.close.ReleaseClose;
import org.indexops.activities.correction.CorrectionRecord;
import org.indexops.activities.decision.DecisionType;
import org.indexops.activities.decision.FourEyes;
import org.indexops.activities.decision.UnknownSender;
import org.indexops.activities.definition.DefinitionRecord;
import org.indexops.activities.family.Families;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.family.Refusal;
import org.indexops.activities.freeze.DecideFreeze;
import org.indexops.activities.load.RuleChanges;
import org.indexops.activities.privateassets.QuarterRecord;
import org.indexops.activities.review.ChooseReviewKind;
import org.indexops.activities.review.LateAmendments;
import org.indexops.activities.review.ReviewRecord;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.review.ApprovalState;
import org.indexops.calendars.cycle.CycleKind;
import org.indexops.calendars.cycle.StepName;
import org.indexops.db.classification.ConsultationStore;
import org.indexops.db.definition.DefinitionStore;
import org.indexops.db.input.HeldLoad;
import org.indexops.db.input.HeldLoadStore;
import org.jooq.DSLContext;

/**
 * Whether a decision is worth offering to a person, or would only refuse them. It reads, and takes
 * no lock.
 */
public record DecisionOffers(DSLContext sql, Families families, String person) {
  /**
   * False if it is sure to be refused.
   *
   * @param known the arguments that are filled in already, as people type them
   */
  public boolean allows(DecisionType<?> verb, Map<String, String> known) {
    try {
      String index = known.getOrDefault("index", "");
      return verb.cycle() == null
          ? allowsInStore(verb.name(), known)
          : (index.isEmpty()
                  ? families.views(sql).stream()
                  : Stream.<FamilyView>of(families.holding(sql, index)))
              .anyMatch(family -> hasCycle(family, verb) && allows(family, verb.name(), known));
    } catch (Refusal refused) {
      return false;
    }
  }

  /** What an approver should know of the files behind a decision, if their sender is not known. */
  public Optional<String> unknownSender(DecisionType<?> verb, Map<String, String> known) {
    try {
      Optional<UnknownSender> sender =
          switch (verb.name()) {
            case "rules approve" -> held(known).map(load -> RuleChanges.unknownSender(sql, load));
            case "definition approve" -> definition(known).map(FourEyes::unknownSender);
            case "review approve" ->
                family(known)
                    .flatMap(family -> review(family, known))
                    .map(review -> approval(review).unknownSender());
            case "private approve" ->
                family(known)
                    .flatMap(family -> quarter(family, known))
                    .map(FourEyes::unknownSender);
            case "correction decide" ->
                family(known)
                    .flatMap(family -> correction(family, known))
                    .map(CorrectionRecord::unknownSender);
            default -> Optional.empty();
          };
      return sender.flatMap(UnknownSender::note);
    } catch (Refusal refused) {
      return Optional.empty();
    }
  }

  private static boolean hasCycle(FamilyView family, DecisionType<?> verb) {
    return family.hasCloses()
        != (verb.cycle() == CycleKind.PRIVATE_QUARTER || verb.cycle() == CycleKind.FREEZE_REVIEW);
  }

  private boolean allowsInStore(String verb, Map<String, String> known) {
    return switch (verb) {
      case "definition approve" -> definition(known).stream().allMatch(this::mayApprove);
      case "definition reject" -> definition(known).stream().allMatch(this::mayReject);
      case "rules approve" ->
          held(known).stream()
              .allMatch(load -> load.ended() == null && isNotAmong(RuleChanges.barred(sql, load)));
      case "rules reject" -> held(known).stream().allMatch(load -> load.ended() == null);
      case "market conclude" ->
          new ConsultationStore(sql)
              .all().stream()
                  .anyMatch(
                      open -> open.conclusion() == null && isNotAmong(List.copyOf(open.authors())));
      default -> true;
    };
  }

  private boolean allows(FamilyView family, String verb, Map<String, String> known) {
    return switch (verb) {
      case "close withhold" ->
          given(known, "date")
              .map(day -> mayWithhold(family, LocalDate.parse(day)))
              .orElseGet(
                  () ->
                      family
                          .facts()
                          .family()
                          .root()
                          .methodology()
                          .has(MethodologyId.Trait.MAY_WITHHOLD_A_DAY));
      case "close release" ->
          given(known, "date").stream()
              .allMatch(day -> ReleaseClose.stopOf(family, LocalDate.parse(day)).isPresent());
      case "review approve" ->
          review(family, known).map(DecisionOffers::approval).stream().allMatch(this::mayApprove);
      case "review reject" ->
          review(family, known).map(DecisionOffers::approval).stream().allMatch(this::mayReject);
      case "review move" ->
          review(family, known).stream()
              .allMatch(review -> family.doneOn(review.id(), StepName.IMPLEMENT).isEmpty());
      case "review set-kind" ->
          review(family, known)
              .map(
                  review ->
                      ChooseReviewKind.chosen(review).isPresent() && review.announced().isEmpty())
              .orElseGet(
                  () ->
                      family
                          .inputs()
                          .history()
                          .latest()
                          .family()
                          .edition()
                          .procedure()
                          .mayBeLight());
      case "private approve" -> quarter(family, known).stream().allMatch(this::mayApprove);
      case "private reject" -> quarter(family, known).stream().allMatch(this::mayReject);
      case "correction decide" ->
          correction(family, known).stream()
              .allMatch(file -> file.needsDecision() && isNotAmong(file.barred()));
      case "freeze confirm" -> isNotAmong(DecideFreeze.proposers(family));
      default -> true;
    };
  }

  private static boolean mayWithhold(FamilyView family, LocalDate day) {
    try {
      ReleaseClose.requireWithholdable(family, day);
      return true;
    } catch (Refusal refused) {
      return false;
    }
  }

  private boolean mayReject(FourEyes approval) {
    return approval.state() == ApprovalState.SUBMITTED && approval.mayBeJudgedBy(person);
  }

  private boolean mayApprove(FourEyes approval) {
    return mayReject(approval) && isNotAmong(approval.firstApprover().stream().toList());
  }

  private boolean isNotAmong(List<String> names) {
    return names.stream().noneMatch(person::equalsIgnoreCase);
  }

  private Optional<FamilyView> family(Map<String, String> known) {
    return given(known, "index").map(index -> families.holding(sql, index));
  }

  private static FourEyes approval(ReviewRecord review) {
    return LateAmendments.of(review).map(LateAmendments::approval).orElseGet(review::approval);
  }

  private static Optional<ReviewRecord> review(FamilyView family, Map<String, String> known) {
    return given(known, "period")
        .map(
            period ->
                ReviewRecord.named(
                    family,
                    given(known, "index").map(IndexId::new).orElse(family.id()),
                    YearMonth.parse(period)));
  }

  private static Optional<FourEyes> quarter(FamilyView family, Map<String, String> known) {
    return given(known, "period").map(period -> QuarterRecord.named(family, period).approval());
  }

  private static Optional<CorrectionRecord> correction(
      FamilyView family, Map<String, String> known) {
    return number(known, "number")
        .flatMap(family.stores().corrections()::find)
        .map(correction -> new CorrectionRecord(family, correction));
  }

  private Optional<FourEyes> definition(Map<String, String> known) {
    return new DefinitionStore(sql)
        .all().stream()
            .filter(version -> version.family().value().equals(known.get("family")))
            .reduce((earlier, later) -> later)
            .map(version -> new DefinitionRecord(sql, version).approval());
  }

  private Optional<HeldLoad> held(Map<String, String> known) {
    return number(known, "batch").flatMap(batch -> new HeldLoadStore(sql).find(batch));
  }

  private static Optional<Integer> number(Map<String, String> known, String name) {
    return given(known, name).filter(text -> text.matches("[0-9]{1,9}")).map(Integer::valueOf);
  }

  private static Optional<String> given(Map<String, String> known, String name) {
    return Optional.ofNullable(known.get(name)).filter(text -> !text.isEmpty());
  }
}
