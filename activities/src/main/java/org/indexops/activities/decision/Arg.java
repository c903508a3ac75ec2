package org.indexops.activities.decision;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes one component of a decision's record to users. The component may be text, a date, a
 * month, a number, a {@code boolean}, a country, an id or a coded enum. It is optional if it is
 * {@code @Nullable} or a {@code boolean}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Arg {
  String value();
}
