package org.indexops.calendars.market;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The built-in calendars, under any that a user has added or amended. */
public final class TradingCalendars {
  private static final String SUFFIX = ".calendar";
  private static final Map<Country, Optional<TradingCalendar>> BUILT_IN = new ConcurrentHashMap<>();

  private final Map<Country, TradingCalendar> supplied;

  private TradingCalendars(Map<Country, TradingCalendar> supplied) {
    this.supplied = Map.copyOf(supplied);
  }

  public static TradingCalendars builtIn() {
    return new TradingCalendars(Map.of());
  }

  /** Reads every {@code XX.calendar} in a folder, which need not exist. */
  public static TradingCalendars amendedBy(Path folder) {
    if (!Files.isDirectory(folder)) {
      return builtIn();
    }
    Map<Country, TradingCalendar> supplied = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(TradingCalendars::isCalendar).sorted().toList()) {
        Country country = countryOf(file);
        TradingCalendar base = supplied.getOrDefault(country, shipped(country).orElse(null));
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        supplied.put(country, CalendarFile.read(country, file.toString(), text, base));
      }
    } catch (IOException e) {
      throw new CalendarException(
          "Cannot read the calendars in %s: %s".formatted(folder, e.getMessage()));
    }
    return new TradingCalendars(supplied);
  }

  public Optional<TradingCalendar> find(Country country) {
    return Optional.ofNullable(supplied.get(country)).or(() -> shipped(country));
  }

  /** The New York Stock Exchange's days, on which the GICS and S&amp;P timetables rest. */
  public TradingCalendar us() {
    return find(Country.US).orElseThrow();
  }

  /** What to tell a user about a country that {@link #find} does not know. */
  public static String howToSupply(Country country) {
    return "There is no trading calendar for %s, so its trading days are the days on which it has prices. To supply one, write calendars/%s.calendar in your home folder (see docs/calendars.md)."
        .formatted(country, country);
  }

  private static boolean isCalendar(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(SUFFIX) && !name.startsWith(".");
  }

  private static Country countryOf(Path file) {
    String name = file.getFileName().toString();
    try {
      return Country.parse(name.substring(0, name.length() - SUFFIX.length()));
    } catch (IllegalArgumentException e) {
      throw new CalendarException(
          file + ": expected a country's code as the name, such as EG.calendar");
    }
  }

  private static Optional<TradingCalendar> shipped(Country country) {
    return BUILT_IN.computeIfAbsent(country, TradingCalendars::readShipped);
  }

  private static Optional<TradingCalendar> readShipped(Country country) {
    String name = country + SUFFIX;
    try (InputStream in = TradingCalendars.class.getResourceAsStream(name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(
              CalendarFile.read(
                  country, name, new String(in.readAllBytes(), StandardCharsets.UTF_8), null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
