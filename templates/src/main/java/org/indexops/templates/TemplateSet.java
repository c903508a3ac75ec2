package org.indexops.templates;

import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.FileTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.StrongCacheStorage;
import freemarker.cache.TemplateLoader;
import freemarker.core.OutputFormat;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The templates in one output format: a user's where there is one, else the built-in one. */
final class TemplateSet {
  private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);
  private final @Nullable Path overrides;

  TemplateSet(OutputFormat format, String layout, @Nullable Path overrides) {
    this.overrides = overrides;
    freemarker.setTemplateLoader(loader(overrides));
    freemarker.setOutputFormat(format);
    freemarker.addAutoImport("page", layout);
    freemarker.setObjectWrapper(new NoticeWrapper());
    freemarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    freemarker.setDefaultEncoding("UTF-8");
    freemarker.setLocale(Locale.US);
    freemarker.setLocalizedLookup(false);
    freemarker.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
    freemarker.setDateFormat("EEEE d MMMM yyyy");
    freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    freemarker.setLogTemplateExceptions(false);
    freemarker.setWrapUncheckedExceptions(true);
    // What passed the check at start-up is what runs, even if the file is edited afterwards.
    freemarker.setCacheStorage(new StrongCacheStorage());
    freemarker.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
  }

  String fill(String name, Map<String, Object> model) {
    StringWriter out = new StringWriter();
    try {
      freemarker.getTemplate(name).process(model, out);
    } catch (TemplateException | IOException | SecurityException e) {
      throw new BrokenTemplateException(describe(name, e), e);
    }
    return out.toString();
  }

  private String describe(String name, Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ParseException e) {
        return "%s, line %s: %s"
            .formatted(locate(e.getTemplateName()), e.getLineNumber(), e.getEditorMessage());
      }
    }
    if (failure instanceof TemplateException e && e.getTemplateSourceName() != null) {
      String source = e.getTemplateSourceName();
      String problem =
          e.getMessageWithoutStackTop()
              .lines()
              .takeWhile(line -> !line.startsWith("----"))
              .collect(Collectors.joining(" "))
              .strip();
      // A built-in template fails only on what a user's passed to it, so show who called it.
      String callers = overridden(source) ? "" : "\n" + e.getFTLInstructionStack().stripTrailing();
      return "%s, line %s: %s%s".formatted(locate(source), e.getLineNumber(), problem, callers);
    }
    return "%s: %s".formatted(locate(name), failure.getMessage());
  }

  private boolean overridden(String name) {
    return overrides != null && Files.exists(overrides.resolve(name));
  }

  private String locate(String name) {
    return overrides != null && overridden(name)
        ? overrides.resolve(name).toString()
        : "built-in template " + name;
  }

  private static TemplateLoader loader(@Nullable Path overrides) {
    TemplateLoader builtIn = new ClassTemplateLoader(TemplateSet.class, "");
    if (overrides == null || !Files.exists(overrides)) {
      return builtIn;
    }
    try {
      return new MultiTemplateLoader(
          new TemplateLoader[] {new FileTemplateLoader(overrides.toFile()), builtIn});
    } catch (IOException e) {
      throw new BrokenTemplateException(overrides + ": expected a folder of templates", e);
    }
  }
}
