package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.indexops.db.Sha256;
import org.indexops.db.access.Role;
import org.indexops.db.audit.AuditEntry;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.decision.PackStore;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.indexops.ops.web.http.Route;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Every route against every role, while a review and a private quarter wait to be announced. */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccessTest {
  // Written apart from the routes. A route that is in none of these must refuse a viewer.
  private static final Pattern ANYONE = Pattern.compile("/(health|openapi.json|login|assets/.*)");
  private static final Pattern ADMINS = Pattern.compile("(/api/v1)?/users.*");
  private static final Pattern APPROVERS =
      Pattern.compile(
          ".*/decisions/(\\w+/(approve|reject|withdraw-approval)|review/(move|waive-notice|set-kind)|freeze/(decline|consult|amend|withdraw|confirm)|market/(conclude|withdraw)|correction/decide)(/preview)?");
  private static final Pattern VIEWERS =
      Pattern.compile(
          "/|/(logout|password|account.*|calendar|calendar.ics|metrics|events|reviews|reviews/.index./.period.|indexes.*|securities/.security.|notices.*|private(?!.*/(explain|notice)).*|gics/.index./.period.)"
              + "|/api/v1/(me|tokens.*|calendar|reviews|indexes.*|securities/.security./(indexes|changes)|notices.*|gics/months|gics/.index./.period./notices|private/.index./returns|private/.index./quarters(/.period./(returns|results|performance|market|withheld))?)");

  /**
   * An addition, a security's new sector, an event, an asset, a portfolio, a draft's return, a
   * corrected level that is not decided, a new name and a new family.
   */
  private static final List<String> SECRETS =
      List.of(
          "NZN",
          "Real Estate|60101040",
          "BID-7",
          "AIRPORT-",
          "FUND-",
          "7\\.123",
          "102\\.775",
          "Globe",
          "HUSH");

  private static final String PACK = "<p>An earlier approval</p>";

  private record Approved(String reason, String outcome) {}

  private Site site;
  private long approval;
  private long rules;

  @BeforeAll
  void start(@TempDir Path scratch) {
    Map<String, String> files = Market.files("2027-01-25", "2027-02-26");
    files.merge(
        "indexes.yaml",
        "  - {id: PRIVATE, methodology: msci-private-infrastructure, base_date: 2026-11-30, parameters: {private_data_due_days: 20, private_publish_days: 50}}\n",
        String::concat);
    files.merge(
        "securities.csv", "2027-02-02,US2,US2 Power,US,USD,60101040,1000\n", String::concat);
    files.put(
        "events.csv",
        "event_id,security_id,type,date,status\nBID-7,ZZ1,acquisition,,undetermined\n");
    files.merge("securities.csv", "2027-01-25,ZZ1,Outsider,US,USD,55101010,1000\n", String::concat);
    files.put(
        "private_assets.csv",
        IntStream.range(0, 6)
            .mapToObj(i -> "AIRPORT-%s,FUND-%s,Airports\n".formatted(i, i % 3))
            .collect(Collectors.joining("", "asset_id,portfolio_id,sector\n", "")));
    files.put(
        "private_valuations.csv",
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    "AIRPORT-%1$s,2026-11-30,1000\n".formatted(i)
                        + (i == 5 ? "" : "AIRPORT-%1$s,2026-12-31,1071.234\n".formatted(i)))
            .collect(Collectors.joining("", "asset_id,period_end,equity_value\n", "")));
    site =
        new Site(new LiveFixture(scratch, "2027-02-03T12:00:00Z", files), WebOptions.loopback(0));
    site.fixture.load(Map.of("prices_fix.csv", "date,security_id,close\n2027-01-27,US1,11.11\n"));
    site.fixture.load(
        Map.of(
            "indexes.yaml",
            files.get("indexes.yaml").replace("{id: WORLD,", "{id: WORLD, name: Globe,")
                + "  - {id: HUSH, methodology: supplied, base_date: 2027-01-25}\n",
            "memberships_new.csv",
            "index_id,security_id,added\nHUSH,US1,2027-01-25\n"));
    rules =
        site.fixture
            .loadAs(
                "loader",
                Map.of(
                    "thresholds.csv",
                    "date,index_id,parameter,value\n2028-06-01,WORLD,ipo_trading_day,5\n"))
            .batch();
    site.users.addWithoutPassword("spare", Role.VIEWER, "tester");
    site.fixture
        .engine()
        .database()
        .write(sql -> new PackStore(sql).add("earlier", "review/WORLD/2026-11", 1, PACK));
    approval =
        site.fixture
            .engine()
            .database()
            .transaction(
                sql -> {
                  new AuditTrail(sql)
                      .append(
                          new AuditEntry(
                              "approver",
                              "decision.review.approve",
                              "review/WORLD/2026-11",
                              null,
                              new Approved("As agreed", "It is approved.")));
                  return new AuditTrail(sql).head().seq();
                });
  }

  @AfterAll
  void stop() {
    site.close();
  }

  @Test
  void eachRouteAdmitsExactlyItsRoles() {
    SoftAssertions each = new SoftAssertions();
    for (Role role : Role.values()) {
      Site.Visitor program = site.bearing(role.code());
      Site.Visitor browser = site.loggedIn(role.code());
      for (Route route : site.server.routes()) {
        int status =
            call(
                    route.description() != null
                        ? program
                        : route.path().equals("/logout") ? site.loggedIn(role.code()) : browser,
                    route)
                .statusCode();
        String path = route.path();
        Role least =
            ANYONE.matcher(path).matches() || VIEWERS.matcher(path).matches()
                ? Role.VIEWER
                : ADMINS.matcher(path).matches()
                    ? Role.ADMIN
                    : APPROVERS.matcher(path).matches() ? Role.APPROVER : Role.OPERATOR;
        String label = "%s %s as %s: %s".formatted(route.method(), path, role, status);
        each.assertThat(status == 403).as(label).isEqualTo(role.compareTo(least) < 0);
        each.assertThat(status).as(label).isLessThan(500);
        if (route.method().name().equals("GET") && status != 403) {
          // No quarter is published here, and no other calculator's levels are loaded.
          boolean refused = path.matches("/api/v1/private/.index./explain|/parallel/report");
          each.assertThat(status).as(label).isIn(refused ? List.of(422) : List.of(200, 302));
        }
      }
    }
    each.assertAll();
  }

  @Test
  void aStrangerIsAskedToLogIn() {
    for (Route route : site.server.routes()) {
      if (!ANYONE.matcher(route.path()).matches()) {
        HttpResponse<String> response = call(site.stranger(), route);
        assertThat(response.statusCode())
            .as(route.path())
            .isEqualTo(route.description() == null ? 303 : 401);
        assertThat(
                route.description() == null
                    ? Site.location(response)
                    : response.headers().firstValue("Content-Type").orElseThrow())
            .startsWith(route.description() == null ? "/login" : "application/problem+json");
      }
    }
  }

  @Test
  void noPageOrFileTellsAViewerWhatAnOperatorCanRead() {
    String inside = crawl(site.loggedIn("operator"));
    String outside = crawl(site.loggedIn("viewer"));
    assertThat(outside).contains("US1 Power", "Utilities");
    for (String secret : SECRETS) {
      assertThat(Pattern.compile(secret).matcher(inside).find())
          .as(secret + " is there to find")
          .isTrue();
      assertThat(Pattern.compile(secret).matcher(outside).find())
          .as(secret + " has leaked")
          .isFalse();
    }
    assertThat(site.loggedIn("viewer").get("/securities/NZN").statusCode()).isEqualTo(404);
    assertThat(site.loggedIn("viewer").get("/reviews/WORLD/2027-02?tab=changes").body())
        .doesNotContain("NZN");
  }

  @Test
  void aCorrectionAndADefinitionAreDescribedAndOfferTheirDecisions() {
    Site.Visitor program = site.bearing("operator");
    // One of four equal constituents was 11.1% dearer.
    assertThat(program.json("/api/v1/corrections").at("/items/0/basis_points").asDouble())
        .isCloseTo(277.5, within(1e-6));
    JsonNode paths = program.json("/openapi.json").get("paths");
    site.server.routes().stream()
        .filter(route -> route.path().matches("/api/v1/(corrections|definitions|rules).*"))
        .forEach(
            route ->
                ApiTest.conforms(
                    program.json(address(route)),
                    paths
                        .get(route.path())
                        .at("/get/responses/200/content/application~1json/schema"),
                    route.path()));
    assertThat(site.loggedIn("approver").get("/corrections/WORLD/1").body())
        .containsPattern("/decisions/correction/decide[^\"]*index=WORLD&amp;number=1");
    assertThat(site.loggedIn("operator").get("/corrections/WORLD/1").body())
        .doesNotContain("/decisions/correction");
    assertThat(site.loggedIn("approver").get("/definitions/HUSH/1").body())
        .contains("Submit definition")
        .doesNotContain("Approve definition");
  }

  @Test
  void aPendingDefinitionLinksToItsBacktest() throws InterruptedException {
    Site.Visitor operator = site.loggedIn("operator");

    assertThat(operator.get("/definitions/WORLD/2").body())
        .contains("href=\"/definitions/WORLD/2/backtest\"");
    assertThat(finished(operator, "/definitions/WORLD/2/backtest"))
        .contains("This is a simulation", "Present:", "Proposed: name changes from WORLD to Globe");
    assertThat(finished(operator, "/definitions/HUSH/1/backtest"))
        .contains("This is a simulation", "US1 Power")
        .doesNotContain("Present");
    assertThat(site.loggedIn("viewer").get("/definitions/WORLD/2/backtest").statusCode())
        .isEqualTo(403);
  }

  /** As a browser follows a page that refreshes itself. */
  private static String finished(Site.Visitor visitor, String path) throws InterruptedException {
    HttpResponse<String> page = visitor.get(path);
    while (page.headers().firstValue("Refresh").isPresent()) {
      Thread.sleep(100);
      page = visitor.get(path);
    }
    return page.body();
  }

  @Test
  void aStepNeedsOnlyThoseWhoMayDecideIt() {
    assertThat(needs("approver")).contains("WORLD · Correction 1", "HUSH · Definition 1");
    assertThat(needs("operator")).contains("HUSH · Definition 1").doesNotContain("Correction 1");
    site.users.addWithoutPassword("loader", Role.APPROVER, "tester");
    assertThat(needs("loader")).doesNotContain("Correction 1");
  }

  private String needs(String user) {
    return site.loggedIn(user).get("/").body().replaceFirst("(?s).*Needs you(.*?)</ul>.*", "$1");
  }

  /** Every route that can be read, and every link and tab that leads on from one. */
  private String crawl(Site.Visitor visitor) {
    Deque<String> waiting =
        site.server.routes().stream()
            .filter(
                route ->
                    route.method().name().equals("GET")
                        && !route.path().matches("/assets.*|.*/export|/openapi.json"))
            .map(this::address)
            .collect(Collectors.toCollection(ArrayDeque::new));
    Set<String> seen = new HashSet<>(waiting);
    StringBuilder read = new StringBuilder();
    while (!waiting.isEmpty()) {
      String address = waiting.remove();
      HttpResponse<String> response = visitor.get(address);
      assertThat(response.statusCode()).as(address).isLessThan(500);
      read.append(response.body());
      Pattern.compile("(?:href|src)=\"(/[^\"#]*)")
          .matcher(response.body())
          .results()
          .map(link -> link.group(1).replace("&amp;", "&"))
          .filter(
              link ->
                  !link.matches(".*(sort=|month=|year=|back=|currency=|/assets/|/export|openapi).*")
                      && seen.add(link))
          .forEach(waiting::add);
    }
    return read.toString();
  }

  private HttpResponse<String> call(Site.Visitor visitor, Route route) {
    return route.method().name().equals("GET")
        ? visitor.get(address(route))
        : route.description() == null
            ? visitor.submit(address(route))
            : visitor.post(address(route), Map.of());
  }

  private String address(Route route) {
    boolean isPrivate = route.path().contains("/private");
    return route
        .path()
        .replace("assets/{name}", "assets/console.css")
        .replace("{index}", isPrivate ? "PRIVATE" : "WORLD")
        .replace("{period}", isPrivate ? "2026-Q4" : "2027-02")
        .replace("{security}", "US2")
        .replace("{notice}", "1")
        .replace("{sha256}", Sha256.of(PACK.getBytes(StandardCharsets.UTF_8)))
        .replace("{number}", "1")
        .replace("{batch}", String.valueOf(rules))
        .replace("{entry}", String.valueOf(approval))
        .replace("{version}", "2")
        .replace("{name}", "spare")
        .replace("{id}", "0");
  }
}
