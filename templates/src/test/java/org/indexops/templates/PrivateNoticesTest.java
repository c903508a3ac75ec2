package org.indexops.templates;

import static org.assertj.core.api.Assertions.assertThat;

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
