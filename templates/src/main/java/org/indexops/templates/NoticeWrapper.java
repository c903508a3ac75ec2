package org.indexops.templates;

import freemarker.ext.beans.ClassMemberAccessPolicy;
import freemarker.ext.beans.MemberAccessPolicy;
import freemarker.ext.beans.ZeroArgumentNonVoidMethodPolicy;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapper;
import freemarker.template.DefaultObjectWrapperConfiguration;
import freemarker.template.SimpleDate;
import freemarker.template.TemplateDateModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shows a template the fields of a notice and nothing else of the program. */
final class NoticeWrapper extends DefaultObjectWrapper {
  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

  NoticeWrapper() {
    super(configuration(), true);
  }

  /** A line break in a name must not start a mail header or a table row. */
  static String oneLine(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return BREAKS.matcher(text).replaceAll(" ");
      }
    }
    return text;
  }

  @Override
  public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
    if (value instanceof YearMonth month) {
      return wrap(month.atDay(1));
    }
    if (value instanceof LocalDate day) {
      return new SimpleDate(
          Date.from(day.atStartOfDay(ZoneOffset.UTC).toInstant()), TemplateDateModel.DATE);
    }
    return super.wrap(value instanceof String text ? oneLine(text) : value);
  }

  private static DefaultObjectWrapperConfiguration configuration() {
    DefaultObjectWrapperConfiguration configuration =
        new DefaultObjectWrapperConfiguration(Configuration.VERSION_2_3_34) {};
    configuration.setMemberAccessPolicy(new NoticeFieldsOnly());
    configuration.setDefaultZeroArgumentNonVoidMethodPolicy(
        ZeroArgumentNonVoidMethodPolicy.BOTH_METHOD_AND_PROPERTY_UNLESS_BEAN_PROPERTY_READ_METHOD);
    return configuration;
  }

  private static final class NoticeFieldsOnly
      implements MemberAccessPolicy, ClassMemberAccessPolicy {
    @Override
    public ClassMemberAccessPolicy forClass(Class<?> type) {
      return this;
    }

    @Override
    public boolean isToStringAlwaysExposed() {
      return true;
    }

    @Override
    public boolean isMethodExposed(Method method) {
      return method.getParameterCount() == 0
          && method.getDeclaringClass().getPackageName().equals(Notice.class.getPackageName());
    }

    @Override
    public boolean isConstructorExposed(Constructor<?> constructor) {
      return false;
    }

    @Override
    public boolean isFieldExposed(Field field) {
      return false;
    }
  }
}
