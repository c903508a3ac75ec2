package org.indexops.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrivateNoticesTest {
  @Test
  void everyNoticeIsWordedInBothForms() {
    assertThat(PrivateExamples.all())
        .map(new NoticeRenderer("Harbour", null)::render)
        .allSatisfy(
            notice -> {
              assertThat(notice.subject()).startsWith("Harbour: Example Private Infrastructure, ");
              assertThat(notice.html()).startsWith("<!DOCTYPE html>");
              assertThat(notice.text()).contains("Issued by Harbour");
            });
  }

  @Test
  void aNoticeGivesItsOwnCausesAndNoOthers() {
    NoticeRenderer renderer = new NoticeRenderer("Harbour", null);
    YearMonth june = YearMonth.of(2024, 6);
    SeriesNotice late =
        new SeriesNotice(
            PrivateExamples.results().family(),
            june,
            "2024-Q2",
            june.atEndOfMonth(),
            SeriesNotice.Kind.COMPOSITION,
            List.of(new SeriesNotice.Affected("Global", june, List.of("missing_data"))));

    assertThat(renderer.render(late).text())
        .contains("Valuations not yet received")
        .doesNotContain("entered", "left", "withdrawn");
    assertThat(renderer.render(PrivateExamples.results()).text().replaceAll("\\s+", " "))
        .contains(
            "The causes are: late data, received after the previous publication was calculated; reclassification of assets.")
        .doesNotContain("submission");
  }

  @Test
  void resultsShowFiguresOrTheReasonForNone() {
    RenderedNotice notice = new NoticeRenderer("Harbour", null).render(PrivateExamples.results());

    assertThat(notice.subject())
        .isEqualTo("Harbour: Example Private Infrastructure, 2024-Q2 results");
    assertThat(notice.text())
        .containsPattern("Power +-0.50% +- +99.50")
        .containsPattern("Water +- +- +- +Withheld: too few assets")
        .containsPattern("Global +3 +12.5 +0 +0");
  }
}
