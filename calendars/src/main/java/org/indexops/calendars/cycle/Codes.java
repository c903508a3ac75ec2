package org.indexops.calendars.cycle;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each coded enum's constants by their exact codes, which is how stored rows spell them. */
final class Codes extends ClassValue<Map<String, Coded>> {
  static final Codes BY_TYPE = new Codes();

  private Codes() {}

  @Override
  protected Map<String, Coded> computeValue(Class<?> type) {
    return Stream.of(type.getEnumConstants())
        .map(Coded.class::cast)
        .collect(Collectors.toMap(Coded::code, constant -> constant));
  }
}
