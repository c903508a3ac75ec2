package org.indexops.activities.correction;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.notice.Labels;
import org.indexops.calculation.holding.FamilyState;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.calculation.security.SecurityId;
import org.indexops.db.input.RowChange;
import org.indexops.db.input.StoredTables;
import org.indexops.db.query.PublishedQueries;
import org.indexops.templates.CorrectionNotice;
import org.jspecify.annotations.Nullable;

/**
 * What a correction's notice says of its inputs. It names no security that the family has not held.
 */
public record CorrectedForClients(CorrectionRecord file) {
  /** What bears on a level. Other columns, such as those that only a review reads, stay private. */
  private static final Set<String> SECURITY_FIELDS =
      Set.of("shares", "free float", "currency", "country", "foreign limit");

  private static final Set<String> UNSAID = Set.of("security id", "announced on", "row");

  public List<CorrectionNotice.Corrected> lines() {
    FamilyView context = file.context();
    Labels labels = new Labels(context.facts(), context.lastClosed());
    List<RowChange> changes = file.inputs(CorrectionRecord.INPUTS_SHOWN);
    Set<String> held =
        new HashSet<>(
            new PublishedQueries(context.sql())
                .heldAmong(
                    context.facts().family().indexes().stream().map(IndexDefinition::id).toList(),
                    changes.stream()
                        .flatMap(change -> Stream.ofNullable(change.securityId()))
                        .distinct()
                        .toList()));
    FamilyState.held(context.state().holdings().values())
        .forEach(security -> held.add(security.value()));
    return changes.stream()
        .filter(change -> change.securityId() == null || held.contains(change.securityId()))
        .filter(change -> !UNSAID.contains(change.field()))
        .filter(
            change ->
                !change.table().equals(StoredTables.SECURITIES.name())
                    || SECURITY_FIELDS.contains(change.field()))
        .map(
            change ->
                new CorrectionNotice.Corrected(
                    about(change, labels),
                    change.date(),
                    input(change),
                    words(change.was()),
                    words(change.now())))
        .toList();
  }

  private static String about(RowChange change, Labels labels) {
    String security = change.securityId();
    return security == null
        ? change.id()
        : "%s (%s)".formatted(labels.of(new SecurityId(security)).name(), security);
  }

  private static String input(RowChange change) {
    return switch (change.table()) {
      case "prices" -> "Closing price";
      case "fx" -> "Exchange rate per USD";
      case "forwards" -> "Forward rate per USD";
      case "withholding" -> "Withholding tax rate";
      case "events" -> "Corporate event: " + change.field();
      default -> "Security: " + change.field();
    };
  }

  private static String words(@Nullable String value) {
    return value == null ? "none" : value.matches("[a-z_]+") ? value.replace('_', ' ') : value;
  }
}
