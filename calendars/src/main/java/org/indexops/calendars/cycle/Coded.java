package org.indexops.calendars.cycle;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** An enum whose constants have a stable spelling in files, tables and commands. */
public interface Coded {
  String name();

  default String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Finds a constant by its code, in either letter case. The error lists the codes. */
  static <E extends Enum<E> & Coded> E parse(Class<E> type, String text) {
    Coded exact = Codes.BY_TYPE.get(type).get(text);
    if (exact != null) {
      return type.cast(exact);
    }
    List<E> constants = List.of(type.getEnumConstants());
    return constants.stream()
        .filter(constant -> constant.code().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    constants.stream()
                        .map(constant -> constant.code())
                        .collect(Collectors.joining(", ", "expected one of ", ""))));
  }
}
