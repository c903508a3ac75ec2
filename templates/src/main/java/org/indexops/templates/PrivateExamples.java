package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** Invented private notices that reach every branch of their templates. */
final class PrivateExamples {
  private static final IndexLabel INDEX =
      new IndexLabel("PRIVATE", "Example Private Infrastructure");
  private static final YearMonth JUNE = YearMonth.of(2024, 6);
  private static final String QUARTER = "2024-Q2";
  private static final LocalDate DUE = LocalDate.of(2024, 8, 14);
  private static final LocalDate PUBLISH = LocalDate.of(2024, 8, 29);

  private PrivateExamples() {}

  static List<Notice> all() {
    List<Notice> notices =
        new ArrayList<>(
            List.of(
                new CollectionNotice(INDEX, JUNE, QUARTER, LocalDate.of(2024, 7, 1), DUE, PUBLISH),
                new ReminderNotice(
                    INDEX, JUNE, QUARTER, DUE, PUBLISH, "FUND-A", List.of("WIND-1", "PORT-2")),
                results(),
                new ResultsNotice(
                    INDEX,
                    JUNE,
                    QUARTER,
                    PUBLISH,
                    true,
                    results().series(),
                    List.of(),
                    0,
                    List.of()),
                new ResultsNotice(
                    INDEX, JUNE, QUARTER, PUBLISH, false, List.of(), List.of(), 0, List.of())));
    for (SeriesNotice.Kind kind : SeriesNotice.Kind.values()) {
      notices.add(
          new SeriesNotice(
              INDEX,
              JUNE,
              QUARTER,
              PUBLISH,
              kind,
              List.of(
                  new SeriesNotice.Affected(
                      "Water",
                      JUNE,
                      kind == SeriesNotice.Kind.COMPOSITION
                          ? List.of("missing_data", "exit")
                          : List.of()))));
    }
    for (FreezeNotice.Stage stage : FreezeNotice.Stage.values()) {
      notices.add(
          new FreezeNotice(INDEX, JUNE, stage, DUE, PUBLISH, "Restatements have become small.", 3));
    }
    return notices;
  }

  static ResultsNotice results() {
    return new ResultsNotice(
        INDEX,
        JUNE,
        QUARTER,
        PUBLISH,
        false,
        List.of(
            new ResultsNotice.Headline("Global", 2.125, 9.5, 131.25, null),
            new ResultsNotice.Headline("Power", -0.5, null, 99.5, null),
            new ResultsNotice.Headline("Water", null, null, null, "too few assets")),
        List.of(
            new ResultsNotice.Restated("Global", 3, 12.5, 0, 0),
            new ResultsNotice.Restated("Water", 0, null, 0, 3)),
        1,
        List.of("late_data", "reclassification"));
  }
}
