package org.indexops.ops.web.console;

import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.indexops.calendars.cycle.Coded;
import org.indexops.ops.web.table.Words;
import org.jspecify.annotations.Nullable;

/**
 * Fills the console's templates. They escape all text, and see records' components and nothing else
 * of Java.
 */
final class Templates {
  private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);

  Templates() {
    freemarker.setClassForTemplateLoading(Templates.class, "");
    freemarker.setObjectWrapper(new PlainData());
    freemarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    freemarker.addAutoImport("ui", "parts.ftlh");
    freemarker.setDefaultEncoding("UTF-8");
    freemarker.setURLEscapingCharset("UTF-8");
    freemarker.setLocale(Locale.US);
    freemarker.setLocalizedLookup(false);
    freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    freemarker.setLogTemplateExceptions(false);
  }

  String fill(String name, Record model) {
    StringWriter out = new StringWriter();
    try {
      freemarker.getTemplate(name + ".ftlh").process(model, out);
    } catch (TemplateException | IOException e) {
      throw new IllegalStateException(e);
    }
    return out.toString().stripLeading();
  }

  private static final class PlainData implements ObjectWrapper {
    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) {
      if (value == null || value instanceof TemplateModel) {
        return (TemplateModel) value;
      }
      if (value instanceof Boolean yes) {
        return yes ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
      }
      if (value instanceof Number number) {
        return new SimpleNumber(number);
      }
      if (value instanceof List<?> list) {
        return new SimpleSequence(list, this);
      }
      if (value instanceof Record record) {
        return new Components(record);
      }
      return new SimpleScalar(
          value instanceof Instant instant
              ? Words.of(instant)
              : value instanceof Coded constant ? constant.code() : value.toString());
    }
  }

  private record Components(Record record) implements TemplateHashModel {
    @Override
    public @Nullable TemplateModel get(String name) throws TemplateModelException {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        if (component.getName().equals(name)) {
          try {
            return new PlainData().wrap(component.getAccessor().invoke(record));
          } catch (ReflectiveOperationException e) {
            throw new TemplateModelException(e);
          }
        }
      }
      return null;
    }

    @Override
    public boolean isEmpty() {
      return false;
    }
  }
}
