package org.indexops.templates;

import freemarker.core.HTMLOutputFormat;
import freemarker.core.PlainTextOutputFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words notices in a provider's name. Safe to share between threads. */
public final class NoticeRenderer {
  private final String providerName;
  private final @Nullable Path overrides;
  private final TemplateSet html;
  private final TemplateSet text;

  /** A template in {@code overrides}, a folder that need not exist, replaces its namesake. */
  public NoticeRenderer(String providerName, @Nullable Path overrides) {
    this.providerName = providerName;
    this.overrides = overrides;
    html = new TemplateSet(HTMLOutputFormat.INSTANCE, "layout-html.ftlh", overrides);
    text = new TemplateSet(PlainTextOutputFormat.INSTANCE, "layout-text.ftl", overrides);
  }

  public String providerName() {
    return providerName;
  }

  /** For a message that is no publication, and so quotes no audit trail. */
  public RenderedNotice render(Notice notice) {
    return render(notice, "");
  }

  /** {@code trailHead} is printed at the foot. */
  public RenderedNotice render(Notice notice, String trailHead) {
    return fill(notice, trailHead, List.of());
  }

  /** Ends with the ISIN and ticker of each of these indexes that the notice names. */
  public RenderedNotice render(Notice notice, String trailHead, List<IndexLabel> indexes) {
    RenderedNotice plain = render(notice, trailHead);
    List<IndexLabel> named =
        indexes.stream()
            .filter(index -> !index.identifiers().isEmpty())
            .filter(index -> names(plain.text(), index.id()) || names(plain.text(), index.name()))
            .toList();
    return named.isEmpty() ? plain : fill(notice, trailHead, named);
  }

  /** As a whole word or phrase, wherever the lines break. TOP30-D5 does not name TOP30. */
  private static boolean names(String text, String words) {
    String phrase =
        Stream.of(words.split("\\s+", -1)).map(Pattern::quote).collect(Collectors.joining("\\s+"));
    return Pattern.compile("(?<![\\w/-])" + phrase + "(?![\\w/-])").matcher(text).find();
  }

  private RenderedNotice fill(Notice notice, String trailHead, List<IndexLabel> identified) {
    String kind = notice.template();
    String subject =
        NoticeWrapper.oneLine(
                text.fill(
                    kind + "-subject.ftl", Map.of("provider", providerName, "notice", notice)))
            .strip();
    Map<String, Object> model =
        Map.of(
            "provider",
            providerName,
            "notice",
            notice,
            "subject",
            subject,
            "trailHead",
            trailHead,
            "identified",
            identified);
    return new RenderedNotice(
        subject,
        html.fill(kind + ".ftl", model).stripLeading(),
        text.fill(kind + ".ftl", model).stripLeading());
  }

  /**
   * Tries the user's templates on examples, so that a mistake shows before an announcement is due.
   *
   * @throws BrokenTemplateException for the first mistake
   */
  public void check() {
    if (overrides != null && Files.exists(overrides)) {
      ExampleNotices.all().forEach(this::render);
      PrivateExamples.all().forEach(this::render);
    }
  }
}
