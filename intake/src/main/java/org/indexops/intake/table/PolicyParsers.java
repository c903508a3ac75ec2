package org.indexops.intake.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.index.MethodologyId;
import org.indexops.calculation.index.Parameter;
import org.indexops.calculation.policy.CountryRow;
import org.indexops.calculation.policy.EligibleGicsRow;
import org.indexops.calculation.policy.InfrastructureGroup;
import org.indexops.calculation.policy.LiquidityClass;
import org.indexops.calculation.policy.MarketStatus;
import org.indexops.calculation.policy.Region;
import org.indexops.calculation.policy.SecurityTypeRow;
import org.indexops.calculation.policy.ThresholdRow;
import org.indexops.intake.cell.CellType;
import org.indexops.intake.cell.Cells;
import org.indexops.intake.cell.InputRow;

/** The dated tables of docs/tables.md. */
final class PolicyParsers {
  private static final CellType<MarketStatus> STATUS = Cells.code(MarketStatus.class);
  private static final CellType<Region> REGION = Cells.code(Region.class);

  private PolicyParsers() {}

  static CountryRow country(InputRow row) {
    return new CountryRow(
        row.get("date", Cells.DATE),
        row.get("country", Cells.COUNTRY),
        row.optional("status", STATUS),
        row.optional("region", REGION),
        row.optional("minimum_size", Cells.NOT_NEGATIVE),
        row.optional("transition_size", Cells.NOT_NEGATIVE),
        row.optional("by_sub_industry", Cells.FLAG),
        row.optional("domestic_selection", Cells.FLAG),
        row.optional("inclusion", Cells.RATIO),
        row.optional("foreign_listings", Cells.FLAG),
        row.optional("liquidity_class", Cells.code(LiquidityClass.class)),
        row.optional("market_group", Cells.ID));
  }

  static EligibleGicsRow code(InputRow row) {
    EligibleGicsRow code =
        new EligibleGicsRow(
            row.get("date", Cells.DATE),
            row.get("methodology", Cells.code(MethodologyId.class)),
            row.get("gics", Cells.GICS),
            row.optional("group", Cells.code(InfrastructureGroup.class)));
    List<InfrastructureGroup> groups = InfrastructureGroup.of(code.methodology());
    if (row.isSound() && groups.isEmpty()) {
      row.fault(
          "methodology",
          Stream.of(InfrastructureGroup.values())
              .map(group -> group.methodology().code())
              .distinct()
              .collect(Collectors.joining(" or ", "expected ", "")));
    } else if (row.isSound() && code.group() != null && !groups.contains(code.group())) {
      row.fault(
          "group",
          groups.stream()
              .map(InfrastructureGroup::code)
              .collect(Collectors.joining(", ", "expected one of ", "")));
    }
    return code;
  }

  static SecurityTypeRow type(InputRow row) {
    return new SecurityTypeRow(
        row.get("date", Cells.DATE),
        row.get("security_type", Cells.ID),
        row.optional("country", Cells.COUNTRY),
        row.get("eligible", Cells.FLAG));
  }

  static ThresholdRow threshold(InputRow row) {
    BigDecimal value =
        row.get(
            "value",
            new CellType<>(
                text ->
                    text.endsWith("%")
                        ? Cells.RATIO.parser().apply(text)
                        : BigDecimal.valueOf(Cells.NOT_NEGATIVE.parser().apply(text)),
                BigDecimal.ONE));
    ThresholdRow threshold =
        new ThresholdRow(
            row.get("date", Cells.DATE),
            row.get("index_id", Cells.INDEX),
            row.get("parameter", Cells.code(Parameter.class)),
            value);
    if (row.isSound() && !threshold.parameter().isDated()) {
      row.fault(
          "parameter", "expected a threshold of selection; this one is set in indexes.yaml alone");
    } else if (row.isSound()) {
      threshold.parameter().objection(value).ifPresent(why -> row.fault("value", why));
    }
    return threshold;
  }
}
