package org.indexops.intake.file;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.indexops.calculation.security.CurrencyCode;
import org.indexops.intake.Fault;
import org.indexops.intake.Faults;
import org.indexops.intake.InputWarning;
import org.indexops.intake.table.InputTables;

/** Warns of the unknown headings that look like a slip, or like something that changes a result. */
record IgnoredColumns(TableSource source, Header header, Faults faults) {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}%]+|(?<=\\p{Ll})(?=\\p{Lu})|(?=%)");

  /** Prices that no index uses, however they are qualified. */
  private static final Set<String> INTRADAY =
      Set.of("open", "opening", "high", "low", "bid", "ask");

  /**
   * What a heading may hold.
   *
   * @param words whole words of the heading, or with {@code .*} parts of one
   */
  private record Hint(String meaning, Pattern words) {
    Hint(String meaning, String words) {
      this(meaning, Pattern.compile(words.replace(' ', '|')));
    }
  }

  private static final List<Hint> HINTS =
      List.of(
          new Hint(
              "a weight", ".*weight.* wt wgt wght allocation cap capping capped mcap .*marketcap"),
          new Hint("an adjustment", "(un)?adj(?!acent).* .*adjust.* splits? override corrected"),
          new Hint(
              "a factor",
              ".*factor(?!y|ies).* .*multipl.* mult scale scaling divisor coeff.* paf awf leverage"),
          new Hint(
              "a currency",
              ".*currenc.* .*ccy curr? crncy fx denomination base quoted? inverse inverted"),
          new Hint(
              "a unit",
              "units? lots? pence cents minor thousands? millions? billions? % pct percent.* bps?"),
          new Hint("a ratio", "ratios? rates? terms numerator denominator"),
          new Hint(
              "a tax", ".*tax(es|able|ed|rate)? .*withh[eo]ld.* wht frank(ed|ing) gross net fees?"),
          new Hint(
              "a status",
              ".*status (in)?active (is)?cancel.* (un)?confirmed delete.* delist.* remove.* suspen.* halted (in)?eligib.* exclu.* inclu.* (in)?valid void.* withdrawn ignore skip enabled disabled"),
          new Hint(
              "a holding",
              "shares? shs nosh quantity qty .*float.* ff fif iwf fol limit ownership stake"),
          new Hint(
              "a price or an amount",
              ".*prices? px closes? closing amounts? cash dividends? div distributions?"),
          new Hint(
              "when a row applies",
              "effective ex exdate start(date)? end(s|ed|date)? until expir.* exit"));

  void report() {
    if (Stream.concat(Stream.of(source.feed()), source.otherFeeds().stream())
        .anyMatch(feed -> feed.table().takesAnyColumn())) {
      return;
    }
    List<Headings> read =
        Stream.concat(
                Stream.of(source.headings()),
                source.otherFeeds().stream().map(feed -> Headings.of(feed, source.name())))
            .toList();
    List<String> dismissed = source.feed().format().ignore().stream().map(Headings::key).toList();
    for (String heading : header.line().filled()) {
      if (!dismissed.contains(Headings.key(heading))
          && read.stream().allMatch(headings -> headings.known(List.of(heading)) == 0)) {
        doubt(heading)
            .ifPresent(
                doubt ->
                    faults.warn(
                        InputWarning.about(
                            InputWarning.Kind.IGNORED_COLUMN,
                            source.feed().table().code() + " " + Headings.key(heading),
                            new Fault(
                                source.name(), header.line().number(), heading, null, doubt))));
      }
    }
  }

  private Optional<String> doubt(String heading) {
    Optional<String> slip =
        slip(Headings.key(heading)).map(column -> "did you mean " + column + "?");
    return meaning(heading)
        .map(
            meaning ->
                "ignored, though its name suggests %s, which would change a result; %s"
                    .formatted(
                        meaning, slip.orElse("results are calculated as if it were not there")))
        .or(() -> slip.map("ignored; "::concat));
  }

  /** A column that the file lacks, and that the heading is close to. */
  private Optional<String> slip(String key) {
    return source.headings().wanted().keySet().stream()
        .filter(column -> !header.positions().containsKey(column))
        .filter(
            column -> Typos.nearly(key, Headings.key(column)) || key.endsWith(Headings.key(column)))
        .findFirst();
  }

  private Optional<String> meaning(String heading) {
    CurrencyCode base = source.feed().ratesPer();
    if (base != null && heading.matches("[A-Za-z]{3}") && !heading.equalsIgnoreCase(base.code())) {
      return Optional.of("a currency");
    }
    List<String> words =
        BETWEEN_WORDS.splitAsStream(heading).map(word -> word.toLowerCase(Locale.ROOT)).toList();
    if (source.feed().table() == InputTables.PRICES
        && words.stream().anyMatch(INTRADAY::contains)) {
      return Optional.empty();
    }
    return HINTS.stream()
        .filter(hint -> words.stream().anyMatch(hint.words().asMatchPredicate()))
        .map(Hint::meaning)
        .findFirst();
  }
}
