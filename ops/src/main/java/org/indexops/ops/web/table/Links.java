package org.indexops.ops.web.table;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the console shows each thing. */
public final class Links {
  private static final Pattern CYCLE = Pattern.compile("(\\w+)/(.+)/([0-9][^/]*)(/[A-Z]{2})?");

  /** A security's id may hold anything. */
  private static final Pattern SUSPENSION =
      Pattern.compile("suspension/(.+?)/([0-9]{4}-[0-9]{2})/.+");

  private Links() {}

  public static String encode(Object value) {
    return URLEncoder.encode(value.toString(), StandardCharsets.UTF_8).replace("+", "%20");
  }

  public static String index(Object id) {
    return "/indexes/" + encode(id);
  }

  public static String security(Object id) {
    return "/securities/" + encode(id);
  }

  public static String review(Object family, Object period) {
    return "/reviews/" + encode(family) + "/" + encode(period);
  }

  public static String explanation(Object index) {
    return "/explain/" + encode(index);
  }

  /** For a label such as {@code review/WORLD/2027-02}. */
  public static Optional<String> cycle(String label) {
    Matcher suspension = SUSPENSION.matcher(label);
    if (suspension.matches()) {
      return Optional.of(review(suspension.group(1), suspension.group(2)));
    }
    Matcher parts = CYCLE.matcher(label);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String family = encode(parts.group(2));
    return Optional.ofNullable(
        switch (parts.group(1)) {
          case "review", "postponement" -> review(parts.group(2), parts.group(3));
          case "private_quarter" -> "/private/" + family + "/" + encode(parts.group(3));
          case "freeze_review" -> "/private/" + family + "?tab=freeze-reviews";
          case "gics" -> "/gics/" + family + "/" + encode(parts.group(3));
          case "correction", "definition" ->
              "/" + parts.group(1) + "s/" + family + "/" + encode(parts.group(3));
          default -> null;
        });
  }
}
