package org.indexops.ops.web.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A request and who made it. A value that cannot be read throws a {@link Problem} that names it.
 */
public record Request(Context http, Optional<Caller> identified) {
  private static final String DISREGARDED = Request.class.getName();

  /** For routes that need a role. */
  public Caller caller() {
    return identified.orElseThrow();
  }

  public String path(String name) {
    return text(name, http.pathParam(name));
  }

  /** From here on, reads the query as if it lacked these names. */
  public void disregard(Set<String> names) {
    http.attribute(DISREGARDED, names);
  }

  /** Empty if it is absent or blank. */
  public Optional<String> query(String name) {
    Set<String> disregarded = http.attribute(DISREGARDED);
    return Optional.ofNullable(http.queryParam(name))
        .filter(given -> disregarded == null || !disregarded.contains(name))
        .map(given -> text(name, given.strip()))
        .filter(given -> !given.isEmpty());
  }

  public String form(String name) {
    return text(name, Objects.requireNonNullElse(http.formParam(name), ""));
  }

  public Optional<LocalDate> date(String name) {
    return query(name).map(given -> day(name, given));
  }

  public Optional<LocalDate> formDate(String name) {
    return Optional.of(form(name).strip())
        .filter(given -> !given.isEmpty())
        .map(given -> day(name, given));
  }

  public Optional<Integer> number(String name) {
    return query(name)
        .map(
            given ->
                parse(name, given, "[1-9]\\d{0,6}", Integer::valueOf, "a whole number from 1"));
  }

  public Optional<Year> year(String name) {
    return query(name)
        .map(given -> parse(name, given, "\\d{4}", Year::parse, "a year such as 2027"));
  }

  public static YearMonth month(String name, String given) {
    return parse(name, given, "\\d{4}-.*", YearMonth::parse, "a month such as 2027-02");
  }

  /** The members of a flat JSON object, each as text. Nulls are left out. */
  public Map<String, String> body() {
    JsonNode body;
    try {
      body = Json.MAPPER.readTree(http.body());
    } catch (JsonProcessingException e) {
      // The parser's own message names its classes and settings.
      JsonLocation at = e.getLocation();
      throw new Problem(
          400,
          "The body is not valid JSON%s. Expected one object, with each name once and in double quotes."
              .formatted(
                  at == null || at.getLineNr() < 1
                      ? ""
                      : ", at line %s, column %s".formatted(at.getLineNr(), at.getColumnNr())));
    }
    if (!body.isObject()) {
      throw new Problem(400, "Expected a JSON object as the body.");
    }
    Map<String, String> members = new HashMap<>();
    for (Map.Entry<String, JsonNode> member : body.properties()) {
      if (member.getValue().isContainerNode()) {
        throw new Problem(400, member.getKey() + " must be text, a number, true or false.");
      }
      if (!member.getValue().isNull()) {
        members.put(member.getKey(), text(member.getKey(), member.getValue().asText()));
      }
    }
    return members;
  }

  public static LocalDate day(String name, String given) {
    return parse(name, given, "\\d{4}-.*", LocalDate::parse, "a date such as 2027-02-26");
  }

  /** PostgreSQL's text cannot hold a zero character. */
  private static String text(String name, String given) {
    if (given.indexOf('\0') >= 0) {
      throw new Problem(400, name + " holds a zero character.");
    }
    return given;
  }

  private static <T> T parse(
      String name, String given, String shape, Function<String, T> parser, String expected) {
    String message = "%s is '%s': expected %s.".formatted(name, given, expected);
    if (!given.matches(shape)) {
      throw new Problem(400, message);
    }
    try {
      return parser.apply(given);
    } catch (DateTimeException e) {
      throw new Problem(400, message);
    }
  }
}
