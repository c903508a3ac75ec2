package org.indexops.ops.random;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.RandomMarket;
import org.indexops.calculation.event.CorporateEvent;
import org.indexops.calculation.event.EventTerms;
import org.indexops.calculation.event.ShareRatio;
import org.indexops.calculation.index.IndexDefinition;
import org.indexops.ops.live.Market;

/** Writes a {@link RandomMarket} as an input folder, in which every correction is restated. */
final class MarketFiles {
  private MarketFiles() {}

  static Path write(Path scratch, RandomMarket market, List<CorporateEvent> cancelled) {
    Map<String, String> files = new HashMap<>();
    files.put("indexes.yaml", table("indexes:", market.indexes.stream().map(MarketFiles::index)));
    files.put(
        "securities.csv",
        table(
            "date,security_id,name,country,listing_country,currency,gics,shares,free_float",
            market.rows.stream()
                .map(
                    row ->
                        line(
                            row.date(),
                            row.id(),
                            row.name(),
                            row.country(),
                            row.listing().listingCountry(),
                            row.currency(),
                            row.gics(),
                            row.shares(),
                            row.ownership().freeFloat()))));
    files.put(
        "prices.csv",
        table(
            "date,security_id,close,volume",
            market.closes.entrySet().stream()
                .flatMap(
                    own ->
                        own.getValue().entrySet().stream()
                            .map(
                                close ->
                                    line(
                                        close.getKey(),
                                        own.getKey(),
                                        close.getValue(),
                                        market.volumes.get(own.getKey()).get(close.getKey()))))));
    files.put(
        "fx.csv",
        table(
            "date,currency,per_usd",
            market.rates.entrySet().stream()
                .flatMap(
                    own ->
                        own.getValue().entrySet().stream()
                            .map(rate -> line(rate.getKey(), own.getKey(), rate.getValue())))));
    files.put(
        "events.csv",
        table(
            "event_id,security_id,type,date,announced_on,status,new_shares,old_shares,amount,price,other_security_id,gics,free_float",
            Stream.concat(
                market.events.stream().map(event -> event(event, "confirmed")),
                cancelled.stream().map(event -> event(event, "cancelled")))));
    files.put(
        "closures.csv",
        table(
            "date,country,kind",
            market.closures.stream()
                .map(closure -> line(closure.date(), closure.country(), closure.kind().code()))));
    files.put("withholding.csv", "country,rate\nUS,0.3\n");
    if (!market.memberships.isEmpty()) {
      files.put(
          "memberships.csv",
          table(
              "index_id,security_id,added,deleted",
              market.memberships.stream()
                  .map(
                      spell ->
                          line(spell.index(), spell.security(), spell.added(), spell.deleted()))));
    }
    return Market.write(scratch, files);
  }

  private static String index(IndexDefinition index) {
    return Stream.of(
            "id: " + index.id(),
            "methodology: " + index.methodology().code(),
            "base_date: " + index.baseDate(),
            index.parent() == null
                ? "parameters: {restatement_basis_points: 0}"
                : "parent: " + index.parent(),
            index.segment() == null ? "" : "segment: " + index.segment().code(),
            index.sectorCapped() ? "sector_capped: true" : "",
            index.options().scope().gics().isEmpty()
                ? ""
                : "gics: " + index.options().scope().gics())
        .filter(key -> !key.isEmpty())
        .collect(Collectors.joining(", ", "  - {", "}"));
  }

  private static String event(CorporateEvent event, String status) {
    return line(
        event.id(),
        event.security(),
        event.terms().type().code(),
        event.date(),
        event.announcedOn(),
        status,
        terms(event.terms()));
  }

  private static String terms(EventTerms terms) {
    if (terms instanceof EventTerms.Dividend paid) {
      return line(ratio(null), paid.amount(), ",,,");
    } else if (terms instanceof EventTerms.SpecialDividend paid) {
      return line(ratio(null), paid.amount(), ",,,");
    } else if (terms instanceof EventTerms.Split split) {
      return line(ratio(split.ratio()), ",,,,");
    } else if (terms instanceof EventTerms.Bonus bonus) {
      return line(ratio(bonus.ratio()), ",,,,");
    } else if (terms instanceof EventTerms.Rights rights) {
      return line(ratio(rights.ratio()), null, rights.price(), ",,");
    } else if (terms instanceof EventTerms.SpinOff spinOff) {
      return line(ratio(spinOff.ratio()), ",", spinOff.spun(), ",");
    } else if (terms instanceof EventTerms.Deletion deletion) {
      return line(",,", deletion.price(), ",,");
    } else if (terms instanceof EventTerms.Acquisition deal) {
      return line(ratio(deal.ratio()), deal.cash(), null, deal.acquirer(), ",");
    } else if (terms instanceof EventTerms.Offering offering) {
      return line(offering.newShares(), ",,,,", offering.freeFloat());
    }
    return line(",,,,", terms instanceof EventTerms.GicsChange change ? change.gics() : null, null);
  }

  private static String ratio(ShareRatio ratio) {
    return ratio == null ? "," : line(ratio.newShares(), ratio.oldShares());
  }

  private static String line(Object... cells) {
    return Stream.of(cells)
        .map(
            cell ->
                cell instanceof Double number
                    ? BigDecimal.valueOf(number).toPlainString()
                    : Objects.toString(cell, ""))
        .collect(Collectors.joining(","));
  }

  private static String table(String header, Stream<String> rows) {
    return rows.collect(Collectors.joining("\n", header + "\n", "\n"));
  }
}
