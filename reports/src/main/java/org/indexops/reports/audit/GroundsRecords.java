package org.indexops.reports.audit;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.indexops.activities.family.FamilyView;
import org.indexops.activities.output.CsvOut;
import org.indexops.activities.output.OutputFolder;
import org.indexops.calculation.definition.Difference;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.market.Facts;
import org.indexops.db.evidence.AuditEvidence;
import org.indexops.db.evidence.DisregardedInputs;

/** The part of an archive that says what results rest on: inputs, rules and people. */
record GroundsRecords(FamilyView context, AuditArchive scope, OutputFolder out) {
  void write() {
    AuditEvidence evidence = new AuditEvidence(context.sql());
    out.table(
        "inputs.csv",
        List.of("batch", "source", "loaded_at", "loaded_by", "file", "sha256", "rows"),
        csv ->
            evidence
                .files()
                .forEach(
                    file ->
                        csv.row(
                            file.batch(),
                            file.source(),
                            file.at(),
                            file.by(),
                            file.file(),
                            file.sha256(),
                            file.rows())));
    out.table(
        "disregarded.csv",
        List.of("table", "id", "date", "value", "batch", "file", "line", "why"),
        csv ->
            new DisregardedInputs(context.sql(), scope.from(), scope.to())
                .forEach(
                    row ->
                        csv.row(
                            row.table(),
                            row.id(),
                            row.date(),
                            row.value(),
                            row.source().batch(),
                            row.source().file(),
                            row.source().line(),
                            row.why())));
    out.table("rules.csv", List.of("from", "version", "index_id", "key", "value"), this::rules);
    out.table(
        "judgements.csv",
        List.of("decided_at", "actor", "decision", "arguments", "reason", "outcome"),
        csv ->
            evidence
                .decisions(context.id())
                .forEach(
                    made ->
                        csv.row(
                            made.at(),
                            made.actor(),
                            made.verb(),
                            made.arguments(),
                            made.reason(),
                            made.outcome())));
    out.table(
        "people.csv",
        List.of("actor", "action", "times", "first", "last"),
        csv ->
            evidence
                .people()
                .forEach(
                    acted ->
                        csv.row(
                            acted.actor(),
                            acted.action(),
                            acted.times(),
                            acted.first(),
                            acted.last())));
  }

  /** Everything on the first day, defaults included; then each value on the day that it changes. */
  private void rules(CsvOut csv) {
    Map<List<String>, String> known = new HashMap<>();
    for (LocalDate day = scope.from();
        scope.covers(day) && (known.isEmpty() || !day.isAfter(context.today()));
        day = day.plusDays(1)) {
      Facts facts = context.on(day).facts();
      Map<List<String>, String> values = new LinkedHashMap<>();
      facts
          .family()
          .indexes()
          .forEach(
              index ->
                  values.put(List.of(index.id().value(), "definition"), Difference.summary(index)));
      for (Parameter parameter : Parameter.values()) {
        values.put(
            List.of(context.id().value(), parameter.code()),
            facts.limits(day).exact(parameter).toPlainString());
      }
      for (Map.Entry<List<String>, String> rule : values.entrySet()) {
        if (!rule.getValue().equals(known.put(rule.getKey(), rule.getValue()))) {
          csv.row(
              day,
              context.inputs().history().on(day).number(),
              rule.getKey().get(0),
              rule.getKey().get(1),
              rule.getValue());
        }
      }
    }
  }
}
