package org.indexops.templates;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The range of one axis, with round marks. */
public record ChartAxis(double low, double high, List<Tick> ticks, boolean logarithmic) {
  private static final int MARKS = 5;
  private static final int DATE_MARKS = 11;

  public record Tick(double value, String label) {}

  private ChartAxis(double low, double high, List<Tick> ticks) {
    this(low, high, ticks, false);
  }

  static ChartAxis of(Chart.Scale scale, double least, double most) {
    return switch (scale) {
      case DAYS -> ofDays(least, Math.max(most, least + 1));
      case NUMBER, PERCENT -> ofNumbers(least, most, scale == Chart.Scale.PERCENT);
      case LOGARITHMIC -> least > 0 ? ofPowers(least, most) : ofNumbers(least, most, false);
    };
  }

  /** From 0 at the low end to 1 at the high. */
  double share(double value) {
    return logarithmic
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  private static ChartAxis ofPowers(double least, double most) {
    int first = (int) Math.floor(Math.log10(least));
    int last = Math.max(first + 1, (int) Math.ceil(Math.log10(most)));
    List<Tick> ticks =
        IntStream.rangeClosed(first, last)
            .mapToObj(
                power ->
                    new Tick(
                        Math.pow(10, power),
                        String.format(
                            Locale.ROOT, "%,." + Math.max(0, -power) + "f", Math.pow(10, power))))
            .toList();
    return new ChartAxis(Math.pow(10, first), Math.pow(10, last), ticks, true);
  }

  private static ChartAxis ofNumbers(double least, double most, boolean percent) {
    double rough = (most - least > 1e-9 ? most - least : percent ? 0.01 : 1) / MARKS;
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
    BigDecimal step =
        IntStream.of(1, 2, 5, 10)
            .mapToObj(times -> power.multiply(BigDecimal.valueOf(times)))
            .filter(size -> size.doubleValue() >= rough * 0.8)
            .findFirst()
            .orElseThrow();
    long first = (long) Math.floor(least / step.doubleValue() + 1e-9);
    long last = Math.max(first + 1, (long) Math.ceil(most / step.doubleValue() - 1e-9));
    int decimals = Math.max(0, step.stripTrailingZeros().scale() - (percent ? 2 : 0));
    List<Tick> ticks =
        LongStream.rangeClosed(first, last)
            .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)))
            .map(
                value ->
                    new Tick(
                        value.doubleValue(),
                        String.format(
                                    Locale.ROOT,
                                    "%,." + decimals + "f",
                                    value.movePointRight(percent ? 2 : 0))
                                .replace('-', '−')
                            + (percent ? "%" : "")))
            .toList();
    return new ChartAxis(ticks.get(0).value(), ticks.get(ticks.size() - 1).value(), ticks);
  }

  private static ChartAxis ofDays(double least, double most) {
    LocalDate first = LocalDate.ofEpochDay((long) least);
    List<LocalDate> days = first.datesUntil(LocalDate.ofEpochDay((long) most + 1)).toList();
    List<LocalDate> months = days.stream().filter(day -> day.getDayOfMonth() == 1).toList();
    if (months.size() < 2) {
      int apart = days.size() / DATE_MARKS + 1;
      return marked(
          least,
          most,
          days.stream().filter(day -> (day.toEpochDay() - first.toEpochDay()) % apart == 0),
          "d MMM");
    }
    int apart =
        IntStream.of(1, 2, 3, 6, 12, 24, 60, 120)
            .filter(size -> months.size() <= size * DATE_MARKS)
            .findFirst()
            .orElse(600);
    return marked(
        least,
        most,
        months.stream().filter(day -> (day.getYear() * 12 + day.getMonthValue() - 1) % apart == 0),
        apart < 12 ? "MMM uuuu" : "uuuu");
  }

  private static ChartAxis marked(
      double least, double most, Stream<LocalDate> days, String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    return new ChartAxis(
        least,
        most,
        days.map(day -> new Tick((double) day.toEpochDay(), format.format(day))).toList());
  }
}
