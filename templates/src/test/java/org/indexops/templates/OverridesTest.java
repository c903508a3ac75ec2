package org.indexops.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
  @TempDir Path folder;

  @Test
  void usersTemplateWinsAndIsEscapedAndTheRestStayBuiltIn() throws IOException {
    Files.writeString(folder.resolve("review.ftl"), "Änderungen: ${provider}");
    NoticeRenderer renderer = new NoticeRenderer("A&B", folder);
    renderer.check();

    assertThat(renderer.render(ExampleNotices.review()))
        .isEqualTo(
            new RenderedNotice(
                "A&B: Example World, May 2024 index review",
                "Änderungen: A&amp;B",
                "Änderungen: A&B"));
    assertThat(renderer.render(ExampleNotices.gics()).text()).contains("10102040");
  }

  @Test
  void aTemplateCopiedFromAnEarlierReleaseStillRenders() {
    NoticeRenderer renderer = new NoticeRenderer("P", Path.of("src/test/resources/0.1.0"));

    renderer.check();

    assertThat(renderer.render(ExampleNotices.gics()).text())
        .contains("Example Infrastructure")
        .doesNotContain("Joins");
  }

  @Test
  void folderNeedNotExist() {
    assertThat(new NoticeRenderer("P", folder.resolve("absent")).render(ExampleNotices.review()))
        .isEqualTo(new NoticeRenderer("P", null).render(ExampleNotices.review()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      review.ftl       | ${notice.perod}                                       | notice.perod
      gics.ftl         | <#if>                                                 | #if
      gics-subject.ftl | ${nothing}                                            | nothing
      layout-html.ftlh | <#lst x>                                              | #lst
      postponement.ftl | ${notice.implement}                                   | notice.implement
      review.ftl       | <#include "absent.ftl">                               | absent.ftl
      review.ftl       | ${notice.class.name}                                  | notice.class
      review.ftl       | <#assign x = "freemarker.template.SimpleHash"?new()>  | not allowed
      """)
  void checkNamesTheFileAndLineOfAMistake(String file, String mistake, String named)
      throws IOException {
    Files.writeString(folder.resolve(file), "Dear client,\n" + mistake);

    assertThatThrownBy(new NoticeRenderer("P", folder)::check)
        .isInstanceOf(BrokenTemplateException.class)
        .hasMessageStartingWith(folder.resolve(file) + ", line 2: ")
        .hasMessageContaining(named);
  }

  @Test
  void misusedLayoutMacroIsTracedToItsCaller() throws IOException {
    Files.writeString(folder.resolve("review.ftl"), "\n<@page.facts rows=3/>");

    assertThatThrownBy(new NoticeRenderer("P", folder)::check)
        .hasMessageContaining("\"review.ftl\" at line 2");
  }
}
