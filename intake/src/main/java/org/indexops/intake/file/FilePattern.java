package org.indexops.intake.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file name in which {@code *} is any text, and {@code {date}} is text that fills that column.
 */
public final class FilePattern {
  private static final Pattern PART = Pattern.compile("\\*+|\\{(\\w+)}|[^*{]+|\\{");
  private static final int MOST_WILDCARDS = 4;

  private final String text;
  private final List<String> columns = new ArrayList<>();
  private final Pattern pattern;

  public FilePattern(String text) {
    this.text = text;
    StringBuilder regex = new StringBuilder();
    int wildcards = 0;
    for (Matcher part = PART.matcher(text); part.find(); ) {
      if (part.group(1) != null) {
        columns.add(part.group(1));
        regex.append("(.+?)");
        wildcards++;
      } else if (part.group().startsWith("*")) {
        regex.append(".*?");
        wildcards++;
      } else {
        regex.append(Pattern.quote(part.group()));
      }
    }
    if (wildcards > MOST_WILDCARDS || text.contains("/")) {
      throw new IllegalArgumentException(
          "expected a file name in this folder, with at most "
              + MOST_WILDCARDS
              + " of * and {column}");
    }
    pattern = Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE);
  }

  public List<String> columns() {
    return List.copyOf(columns);
  }

  boolean matches(String file) {
    return pattern.matcher(file).matches();
  }

  Map<String, String> captured(String file) {
    Map<String, String> values = new HashMap<>();
    Matcher parts = pattern.matcher(file);
    for (int i = 0; i < columns.size() && parts.matches(); i++) {
      values.put(columns.get(i), parts.group(i + 1));
    }
    return values;
  }

  @Override
  public String toString() {
    return text;
  }
}
