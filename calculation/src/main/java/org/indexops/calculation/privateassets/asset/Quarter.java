package org.indexops.calculation.privateassets.asset;

import java.time.LocalDate;
import java.time.YearMonth;

/** A calendar quarter, written {@code 2022-Q2}. */
public record Quarter(int year, int number) implements Comparable<Quarter> {
  public Quarter {
    if (number < 1 || number > 4) {
      throw new IllegalArgumentException("expected a quarter from 1 to 4");
    }
  }

  public static Quarter of(YearMonth month) {
    return new Quarter(month.getYear(), (month.getMonthValue() + 2) / 3);
  }

  public static Quarter parse(String text) {
    if (!text.matches("[0-9]{4}-[Qq][1-4]")) {
      throw new IllegalArgumentException("expected a quarter such as 2022-Q2");
    }
    return new Quarter(Integer.parseInt(text, 0, 4, 10), Integer.parseInt(text, 6, 7, 10));
  }

  public Quarter next() {
    return of(lastMonth().plusMonths(1));
  }

  public YearMonth firstMonth() {
    return lastMonth().minusMonths(2);
  }

  public YearMonth lastMonth() {
    return YearMonth.of(year, number * 3);
  }

  public LocalDate lastDay() {
    return lastMonth().atEndOfMonth();
  }

  @Override
  public int compareTo(Quarter other) {
    return lastMonth().compareTo(other.lastMonth());
  }

  @Override
  public String toString() {
    return year + "-Q" + number;
  }
}
