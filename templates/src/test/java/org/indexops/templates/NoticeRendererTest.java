package org.indexops.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoticeRendererTest {
  private final NoticeRenderer renderer = new NoticeRenderer("Harbour Indexes", null);

  @Test
  void reviewStatesItsDatesAndFiguresInBothForms() {
    RenderedNotice notice = renderer.render(ExampleNotices.review());

    assertThat(notice.subject()).isEqualTo("Harbour Indexes: Example World, May 2024 index review");
    assertThat(List.of(notice.html(), notice.text()))
        .allSatisfy(
            body ->
                assertThat(body)
                    .contains("Tuesday 30 April 2024", "Friday 17 May 2024", "Friday 31 May 2024")
                    .contains(
                        "21.50%",
                        "12.500%", "1,250,000", "not yet priced", "Leaves the parent", "009001")
                    .doesNotContain("MSCI", "S&P", "S&amp;P"));
  }

  @Test
  void summaryByCountryAddsUpAndLinesUp() {
    assertThat(renderer.render(ExampleNotices.review()).text())
        .contains(
            """
        Country         Before  Added  Deleted  After    Weight
        --------------  ------  -----  -------  -----  --------
        Japan                0      2        0      2   12.500%
        United Kingdom       1      0        1      0    0.000%
        United States        2      0        0      2   87.500%
        Total                3      2        1      4  100.000%
        """);
  }

  @Test
  void proFormaWeightsRunFromTheLargest() {
    assertThat(ExampleNotices.review().sections().get(0).proForma())
        .extracting(line -> line.security().id())
        .containsExactly("US01", "US02", "009001", "009002");
  }

  @Test
  void gicsNoticeGivesCodesFirstAnnouncementAndIndexesLeft() {
    RenderedNotice notice = renderer.render(ExampleNotices.gics());

    assertThat(notice.subject()).endsWith("May 2024 GICS changes, second announcement");
    assertThat(notice.text())
        .containsPattern(
            "Basin Pipelines +US02 +US +10102040 +10102020 +2024-05-01 +Example Infrastructure");
  }

  @Test
  void gicsNoticeSaysWhenThereAreNoChanges() {
    assertThat(renderer.render(ExampleNotices.gicsWithoutChanges()).text())
        .contains("There are no GICS changes");
  }

  @Test
  void postponementStatesTheNewDateOnlyOnceConfirmed() {
    RenderedNotice first = renderer.render(ExampleNotices.postponement(null));
    RenderedNotice confirming =
        renderer.render(ExampleNotices.postponement(LocalDate.of(2024, 6, 3)));

    assertThat(first.subject()).endsWith("changes in Japan postponed");
    assertThat(first.text()).contains("To be confirmed", "Minato Terminals").doesNotContain("June");
    assertThat(confirming.subject()).endsWith("changes in Japan confirmed for 3 June 2024");
    assertThat(confirming.html()).contains("Monday 3 June 2024").doesNotContain("To be confirmed");
  }

  @Test
  void usersTextStaysText() {
    String name = "<b>A&B</b> ${1+1}\r\nBcc: x";
    IndexLabel index = new IndexLabel(name, name);
    SecurityLabel security = new SecurityLabel(name, name, "US");
    YearMonth may = YearMonth.of(2024, 5);
    LocalDate day = may.atDay(31);
    ReviewSection section =
        new ReviewSection(
            index,
            List.of(new ReviewSection.Move(security, 1.0, name)),
            List.of(),
            List.of(),
            List.of(new ReviewSection.Weight(security, 1.0)),
            day,
            1);
    List<Notice> notices =
        List.of(
            new ReviewNotice(index, may, day, day, day, List.of(section)),
            new GicsNotice(
                index,
                may,
                GicsNotice.Round.FIRST,
                day,
                day,
                List.of(
                    new GicsNotice.Reclassification(security, name, name, day, List.of(index)))),
            new PostponementNotice(
                index,
                may,
                security.country(),
                day,
                day,
                null,
                List.of(
                    new PostponementNotice.Waiting(
                        index,
                        List.of(
                            new PostponementNotice.Line(security, PostponementNotice.Kind.ADD))))));

    assertThat(notices)
        .map(new NoticeRenderer(name, null)::render)
        .allSatisfy(
            notice -> {
              assertThat(notice.html())
                  .contains("&lt;b&gt;A&amp;B&lt;/b&gt; ${1+1}")
                  .doesNotContain("<b>", "&amp;lt;");
              assertThat(notice.text())
                  .contains("<b>A&B</b> ${1+1} Bcc: x")
                  .doesNotContain("\r", "&amp;");
              assertThat(notice.subject()).hasLineCount(1);
            });
  }

  @Test
  void htmlNeedsNothingThatMailReadersBlock() {
    assertThat(ExampleNotices.all())
        .map(renderer::render)
        .allSatisfy(
            notice ->
                assertThat(notice.html())
                    .startsWith("<!DOCTYPE html>")
                    .doesNotContain("<script", "<link", "<style", "src=", "url("));
  }
}
