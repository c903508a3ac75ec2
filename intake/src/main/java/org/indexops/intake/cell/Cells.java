package org.indexops.intake.cell;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.calculation.security.Gics;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.market.Country;

/** The only place in which a cell's text, once its column has cleaned it, becomes a value. */
public final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?0?[0-9]{1,2})?");

  private static final Pattern ISO_MONTH = Pattern.compile("(19|20|21)[0-9]{2}-(0[1-9]|1[0-2])");
  private static final Pattern GICS_AS_NUMBER =
      Pattern.compile("(\\d\\d)[,.'\\h]?(\\d{3})[,.'\\h]?(\\d{3})(?:[.,]0+)?");
  private static final Pattern GICS_WITH_EXPONENT =
      Pattern.compile("^(\\d)[.,](\\d{7})0*[eE]\\+?0?7$");
  private static final int LONGEST_NUMBER = 100;
  private static final int LONGEST_ID = 200;

  public static final CellType<String> TEXT = new CellType<>(text -> text(text, "text"), "?");
  public static final CellType<String> ID = new CellType<>(Cells::id, "?");

  /** One string for an id in every table, so that look-ups compare no text. */
  public static final CellType<SecurityId> SECURITY =
      new CellType<>(text -> new SecurityId(id(text).intern()), new SecurityId("?"));

  public static final CellType<IndexId> INDEX =
      new CellType<>(text -> new IndexId(id(text)), new IndexId("?"));
  public static final CellType<Country> COUNTRY = new CellType<>(Country::parse, Country.US);
  public static final CellType<CurrencyCode> CURRENCY =
      new CellType<>(CurrencyCode::parse, CurrencyCode.USD);
  public static final CellType<Gics> GICS = new CellType<>(Cells::gics, new Gics("00000000"));
  public static final CellType<LocalDate> DATE = new CellType<>(Cells::date, LocalDate.EPOCH);
  public static final CellType<YearMonth> MONTH =
      new CellType<>(Cells::month, YearMonth.of(1970, 1));
  public static final CellType<Double> POSITIVE = new CellType<>(text -> number(text, false), 1.0);
  public static final CellType<Double> NOT_NEGATIVE =
      new CellType<>(text -> number(text, true), 1.0);
  public static final CellType<BigDecimal> RATIO =
      new CellType<>(Cells::ratio, BigDecimal.ONE, Notation.RATIO);
  public static final CellType<Boolean> FLAG = new CellType<>(Cells::flag, false);

  private Cells() {}

  /** Spaces, hyphens and underscores are alike: {@code Spin-off} is {@code spin_off}. */
  public static <E extends Enum<E> & Coded> CellType<E> code(Class<E> type) {
    Map<String, E> byWords =
        Stream.of(type.getEnumConstants())
            .collect(Collectors.toMap(constant -> words(constant.code()), constant -> constant));
    return new CellType<>(
        text ->
            Objects.requireNonNullElseGet(byWords.get(words(text)), () -> Coded.parse(type, text)),
        type.getEnumConstants()[0]);
  }

  private static String words(String code) {
    return code.toLowerCase(Locale.ROOT).replace('_', ' ').replace('-', ' ');
  }

  /** Also removes the no-break and zero-width spaces that come with pasted text. */
  public static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  static boolean isBlank(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (!isSpace(cell.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSpace(char c) {
    if (c > ' ' && c < 0x7f) {
      return false;
    }
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  private static String text(String text, String what) {
    require(
        text.indexOf('\uFFFD') < 0,
        "expected text in the file's encoding; save it as \"CSV UTF-8\", or set \"encoding\" in feeds.yaml");
    if (text.isEmpty()) {
      throw new IllegalArgumentException("expected " + what);
    }
    boolean ascii = true;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      require(next >= ' ' || next == '\t', "expected no line break or control character");
      ascii &= next < 0x80;
    }
    // Texts that look the same must compare the same, whichever system saved them.
    return ascii ? text : Normalizer.normalize(text.replace('\u00A0', ' '), Normalizer.Form.NFC);
  }

  /** A spreadsheet takes the code for a number, and may add grouping or decimals. */
  private static Gics gics(String text) {
    Matcher parts = GICS_AS_NUMBER.matcher(GICS_WITH_EXPONENT.matcher(text).replaceFirst("$1$2"));
    return new Gics(parts.matches() ? parts.group(1) + parts.group(2) + parts.group(3) : text);
  }

  private static String id(String text) {
    require(text.length() <= LONGEST_ID, "expected an id of at most " + LONGEST_ID + " characters");
    return text(text, "an id");
  }

  private static LocalDate date(String text) {
    require(isIsoDate(text), "expected a date such as 2021-03-15, with no time of day or zone");
    try {
      return LocalDate.of(
          Integer.parseInt(text, 0, 4, 10),
          Integer.parseInt(text, 5, 7, 10),
          Integer.parseInt(text, 8, 10, 10));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("expected a date that exists", e);
    }
  }

  public static boolean isIsoDate(String text) {
    if (text.length() != 10
        || !(text.startsWith("20") || text.startsWith("19") || text.startsWith("21"))) {
      return false;
    }
    for (int i = 2; i < 10; i++) {
      char next = text.charAt(i);
      if ((i == 4 || i == 7) ? next != '-' : (next < '0' || next > '9')) {
        return false;
      }
    }
    return true;
  }

  private static YearMonth month(String text) {
    require(ISO_MONTH.matcher(text).matches(), "expected a month as YYYY-MM, such as 2019-08");
    return YearMonth.parse(text);
  }

  private static double number(String text, boolean mayBeZero) {
    double value = PlainNumber.parse(text);
    if (Double.isNaN(value)) {
      require(isNumber(text), "expected a number such as 1234.5");
      value = Double.parseDouble(text);
    }
    require(
        Double.isFinite(value) && (mayBeZero ? value >= 0 : value > 0),
        mayBeZero ? "expected 0 or more" : "expected a number above 0");
    return Math.abs(value); // -0 is 0
  }

  private static BigDecimal ratio(String text) {
    String expected = "expected a fraction from 0 to 1, such as 0.57, or a percentage, such as 57%";
    boolean percent = text.endsWith("%");
    String digits = percent ? trim(text.substring(0, text.length() - 1)) : text;
    require(isNumber(digits), expected);
    // Spreadsheets show 15 digits but may write 0.55 as 0.55000000000000004, a FIF step higher.
    BigDecimal value = new BigDecimal(digits, new MathContext(15)).movePointLeft(percent ? 2 : 0);
    require(value.signum() >= 0 && value.compareTo(BigDecimal.ONE) <= 0, expected);
    return value.stripTrailingZeros();
  }

  private static boolean isNumber(String text) {
    return text.length() <= LONGEST_NUMBER && NUMBER.matcher(text).matches();
  }

  private static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "y", "1" -> true;
      case "false", "no", "n", "0" -> false;
      default -> throw new IllegalArgumentException("expected true or false");
    };
  }

  private static void require(boolean holds, String expected) {
    if (!holds) {
      throw new IllegalArgumentException(expected);
    }
  }
}
