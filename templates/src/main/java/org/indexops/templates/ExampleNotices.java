package org.indexops.templates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.indexops.templates.GicsNotice.Reclassification;
import org.indexops.templates.GicsNotice.Round;
import org.indexops.templates.PostponementNotice.Kind;
import org.indexops.templates.PostponementNotice.Line;
import org.indexops.templates.PostponementNotice.Waiting;
import org.indexops.templates.ReviewSection.Move;
import org.indexops.templates.ReviewSection.Update;
import org.indexops.templates.ReviewSection.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Invented notices in which every list is both full and empty, and every optional field absent
 * once.
 */
final class ExampleNotices {
  private static final IndexLabel WORLD = new IndexLabel("WORLD", "Example World");
  private static final IndexLabel INFRA = new IndexLabel("INFRA", "Example Infrastructure");
  private static final SecurityLabel GRID = new SecurityLabel("US01", "Prairie Grid", "US");
  private static final SecurityLabel PIPES = new SecurityLabel("US02", "Basin Pipelines", "US");
  private static final SecurityLabel PORT = new SecurityLabel("009001", "Minato Terminals", "JP");
  private static final SecurityLabel GAS = new SecurityLabel("009002", "Kita Gas", "JP");
  private static final SecurityLabel WATER = new SecurityLabel("GB01", "Fenland Water", "GB");
  private static final YearMonth MAY = YearMonth.of(2024, 5);

  private ExampleNotices() {}

  static List<Notice> all() {
    return List.of(
        review(),
        new ReviewMovedNotice(
            WORLD, MAY, MAY.atDay(17), MAY.atDay(28), MAY.atDay(31), LocalDate.of(2024, 6, 4)),
        new ReviewKindNotice(
            WORLD,
            MAY,
            MAY.atDay(1),
            "widespread unexpected market closures",
            "Several exchanges are shut",
            MAY.atDay(14),
            MAY.atDay(31)),
        new ReviewKindNotice(
            WORLD, MAY, MAY.atDay(2), null, "They have reopened", MAY.atDay(14), MAY.atDay(31)),
        new ReviewNotice(
            WORLD,
            MAY,
            MAY.atDay(1),
            MAY.atDay(17),
            MAY.atDay(31),
            List.of(),
            List.of(new ReviewNotice.SizeMove(GAS, "Small Cap", "Mid Cap"))),
        new EarlyInclusionNotice(
            WORLD,
            MAY,
            MAY.atDay(2),
            List.of(
                new EarlyInclusionNotice.Listing(PORT, "Large Cap", MAY.atDay(15), "A large IPO"))),
        new SegmentChangeNotice(
            WORLD,
            MAY,
            MAY.atDay(2),
            List.of(
                new SegmentChangeNotice.Move(
                    PORT, "Small Cap", MAY.atDay(2), "Its size changes by -40.0%"))),
        marketStatus(null, List.of()),
        marketStatus(false, List.of()),
        marketStatus(true, List.of(new MarketStatusNotice.Stage(MAY.atDay(31), "developed", 1))),
        new ConsultationChangeNotice(
            WORLD,
            MAY,
            MAY.atDay(3),
            new CountryLabel("KR"),
            "developed",
            MAY.atDay(20),
            "Access has improved"),
        new ConsultationChangeNotice(
            WORLD, MAY, MAY.atDay(3), new CountryLabel("KR"), null, null, "Opened in error"),
        new ConsultationChangeNotice(
            WORLD, MAY, MAY.atDay(3), null, null, MAY.atDay(20), "Investors asked for longer"),
        new ConsultationChangeNotice(WORLD, MAY, MAY.atDay(3), null, null, null, "Opened in error"),
        gics(),
        gicsWithoutChanges(),
        amendment("review", new AmendmentNotice.Outcome("add", 1_200_000.0, 0.85)),
        amendment("gics", new AmendmentNotice.Outcome("add", null, null)),
        new EventNotice(
            WORLD,
            "E1",
            "acquisition",
            GRID,
            "confirmed",
            "confirmed",
            true,
            MAY.atDay(28),
            MAY.atDay(29),
            "41.5 a share in cash",
            "US01 leaves WORLD",
            6_200.0,
            0.012),
        new EventNotice(
            WORLD,
            "E2",
            "rights",
            GAS,
            "undetermined",
            "undetermined",
            false,
            MAY.atDay(2),
            null,
            "",
            "",
            null,
            null),
        new ParametersNotice(
            WORLD,
            MAY.atDay(17),
            List.of(new ParametersNotice.Value("ipo_trading_day", "5", MAY.atDay(31)))),
        new DefinitionNotice(
            WORLD,
            2,
            MAY.atDay(17),
            MAY.atDay(31),
            List.of("WORLD: currencies changes from USD to USD EUR")),
        new CorrectionNotice(
            WORLD,
            1,
            MAY.atDay(17),
            true,
            MAY.atDay(16),
            2,
            List.of(
                new CorrectionNotice.Moved(
                    "WORLD", MAY.atDay(14), MAY.atDay(15), "USD net", 100, 101, 100)),
            List.of()),
        new CorrectionNotice(
            WORLD,
            2,
            MAY.atDay(17),
            false,
            MAY.atDay(16),
            0,
            List.of(),
            List.of(new CorrectionNotice.Held("WORLD", GRID, 1000, 2000))),
        suspension(SuspensionNotice.Stage.EXPECTED, null, null),
        suspension(SuspensionNotice.Stage.POSTPONED, null, null),
        suspension(SuspensionNotice.Stage.CONFIRMED, LocalDate.of(2024, 6, 12), null),
        suspension(SuspensionNotice.Stage.CANCELLED, null, "it was still suspended on 2024-08-03"),
        postponement(null),
        postponement(LocalDate.of(2024, 6, 3)));
  }

  static ReviewNotice review() {
    LocalDate cutOff = LocalDate.of(2024, 4, 30);
    ReviewSection changed =
        new ReviewSection(
            WORLD,
            List.of(
                new Move(PORT, 0.125, "Eligible GICS code"),
                new Move(GAS, null, "Joins the parent")),
            List.of(new Move(WATER, 0.2, "Leaves the parent")),
            List.of(
                new Update(GRID, 1_200_000, 1_250_000, 0.85, 0.9),
                new Update(PIPES, 640_000, 640_000, 0.6, 0.55)),
            List.of(
                new Weight(PORT, 0.125),
                new Weight(GAS, null),
                new Weight(GRID, 0.625),
                new Weight(PIPES, 0.25)),
            cutOff,
            0.215);
    ReviewSection empty =
        new ReviewSection(INFRA, List.of(), List.of(), List.of(), List.of(), cutOff, 0);
    return new ReviewNotice(
        WORLD, MAY, cutOff, MAY.atDay(17), MAY.atDay(31), List.of(changed, empty));
  }

  static MarketStatusNotice marketStatus(
      @Nullable Boolean reclassified, List<MarketStatusNotice.Stage> stages) {
    return new MarketStatusNotice(
        WORLD,
        MAY,
        new CountryLabel("KR"),
        "emerging",
        "developed",
        MAY.atDay(20),
        reclassified,
        stages);
  }

  static GicsNotice gics() {
    return new GicsNotice(
        WORLD,
        MAY,
        Round.SECOND,
        MAY.atDay(16),
        MAY.atDay(31),
        List.of(
            new Reclassification(PIPES, "10102040", "10102020", MAY.atDay(1), List.of(INFRA)),
            new Reclassification(
                GAS,
                "55102010",
                "55103010",
                MAY.atDay(16),
                List.of(),
                List.of(new IndexLabel("BY/551030", "Example/551030")),
                List.of(INFRA))));
  }

  static AmendmentNotice amendment(String amends, AmendmentNotice.Outcome was) {
    AmendmentNotice.Outcome none = new AmendmentNotice.Outcome("none", null, null);
    return new AmendmentNotice(
        WORLD,
        MAY,
        amends,
        1,
        MAY.atDay(22),
        MAY.atDay(31),
        List.of(new AmendmentNotice.Line(INFRA, PORT, was, none, "acquisition E1 on 2024-05-29")));
  }

  static GicsNotice gicsWithoutChanges() {
    return new GicsNotice(WORLD, MAY, Round.FIRST, MAY.atDay(1), MAY.atDay(31), List.of());
  }

  static PostponementNotice postponement(@Nullable LocalDate implement) {
    LocalDate closed = MAY.atDay(31);
    return new PostponementNotice(
        WORLD,
        MAY,
        PORT.country(),
        closed,
        Objects.requireNonNullElse(implement, closed),
        implement,
        List.of(
            new Waiting(WORLD, List.of(new Line(PORT, Kind.ADD), new Line(GAS, Kind.SHARES))),
            new Waiting(INFRA, List.of())),
        false,
        implement == null ? List.of() : List.of(GAS),
        implement == null ? List.of() : List.of(INFRA));
  }

  private static SuspensionNotice suspension(
      SuspensionNotice.Stage stage, @Nullable LocalDate implement, @Nullable String why) {
    return new SuspensionNotice(
        WORLD,
        MAY,
        GAS,
        stage,
        MAY.atDay(31),
        MAY.atDay(31),
        LocalDate.of(2024, 8, 3),
        implement,
        why,
        why == null
            ? List.of(new SuspensionNotice.Line(WORLD, PostponementNotice.Kind.DELETE))
            : List.of());
  }
}
