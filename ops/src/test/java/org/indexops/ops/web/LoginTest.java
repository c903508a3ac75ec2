package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.indexops.db.access.Role;
import org.indexops.db.schedule.LiveStore;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.indexops.ops.web.access.SingleSignOn;
import org.indexops.ops.web.access.Users;
import org.indexops.ops.web.console.Rehearsal;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("slow")
class LoginTest {
  private final AtomicInteger advances = new AtomicInteger();
  private final AtomicBoolean preparing = new AtomicBoolean();
  private Site site;

  @BeforeAll
  void start(@TempDir Path scratch) {
    Rehearsal.ClockControl clock =
        new Rehearsal.ClockControl() {
          @Override
          public boolean isPreparing() {
            return preparing.get();
          }

          @Override
          public String next() {
            return "the next close";
          }

          @Override
          public String advance() {
            return "Advance " + advances.incrementAndGet();
          }
        };
    site =
        new Site(
            new LiveFixture(
                scratch, "2027-01-26T12:00:00Z", Market.files("2027-01-25", "2027-01-26")),
            WebOptions.loopback(0)
                .with(
                    new Rehearsal(
                        List.of(new Rehearsal.OfferedUser("guest", Role.OPERATOR, "Looks around")),
                        Optional.of(clock),
                        "/reviews")));
  }

  @AfterAll
  void stop() {
    site.close();
  }

  @Test
  void aOneTimePasswordOpensNothingButItsOwnReplacement() {
    String first = site.users.add("newcomer", Role.OPERATOR, "tester");
    Site.Visitor other = site.loggedIn("newcomer");
    Site.Visitor visitor = site.stranger();
    HttpResponse<String> login =
        visitor.submit(
            "/login", "name", "NEWCOMER", "password", first, "back", "//elsewhere.invalid/");
    assertThat(Site.location(login)).isEqualTo("/");
    assertThat(login.headers().firstValue("Set-Cookie").orElseThrow())
        .contains("HttpOnly", "SameSite=Lax");
    assertThat(Site.location(visitor.get("/audit"))).isEqualTo("/password");
    assertThat(visitor.get("/api/v1/audit").statusCode()).isEqualTo(428);

    visitor.submit(
        "/password", "current", first, "password", Site.PASSWORD, "again", Site.PASSWORD);
    assertThat(visitor.get("/audit").body())
        .contains("user.change_password")
        .doesNotContain(first, Site.PASSWORD, "pbkdf2");
    assertThat(Site.location(other.get("/audit"))).startsWith("/login");
  }

  @Test
  void fiveWrongPasswordsShutOutTheRightOneForAWhile() {
    site.users.addWithoutPassword("forgetful", Role.VIEWER, "tester");
    site.users.setPassword("forgetful", Site.PASSWORD);
    Site.Visitor visitor = site.stranger();
    for (int i = 0; i < 5; i++) {
      assertThat(visitor.submit("/login", "name", "forgetful", "password", "wrong").statusCode())
          .isEqualTo(401);
    }
    assertThat(
            visitor.submit("/login", "name", "Forgetful", "password", Site.PASSWORD).statusCode())
        .isEqualTo(429);
    later(Duration.ofMinutes(15));
    assertThat(
            visitor.submit("/login", "name", "forgetful", "password", Site.PASSWORD).statusCode())
        .isEqualTo(303);
  }

  @Test
  void sessionsAndTokensEnd() {
    Site.Visitor browser = site.loggedIn("viewer");
    Site.Visitor program = site.bearing("viewer");
    later(Duration.ofHours(11));
    assertThat(browser.get("/").statusCode()).isEqualTo(200);
    later(Duration.ofHours(1));
    assertThat(browser.get("/").statusCode()).isEqualTo(303);
    later(Duration.ofDays(30));
    assertThat(program.get("/api/v1/me").statusCode()).isEqualTo(401);

    program = site.bearing("viewer");
    String revoke =
        "/api/v1/tokens/%s/revoke".formatted(program.json("/api/v1/tokens").at("/tokens/0/id"));
    assertThat(site.bearing("approver").post(revoke, Map.of()).statusCode()).isEqualTo(422);
    assertThat(program.post(revoke, Map.of()).statusCode()).isEqualTo(200);
    assertThat(program.get("/api/v1/me").statusCode()).isEqualTo(401);
  }

  @Test
  void aChangeOfRoleAndADisablingActAtOnce() {
    site.users.addWithoutPassword("leaver", Role.OPERATOR, "tester");
    Site.Visitor program = site.bearing("leaver");
    site.users.setRole("leaver", Role.VIEWER, "tester");
    assertThat(program.get("/api/v1/status").statusCode()).isEqualTo(403);
    site.users.setDisabled("leaver", true, "tester");
    site.users.setDisabled("leaver", false, "tester");
    assertThat(program.get("/api/v1/me").statusCode()).isEqualTo(401);
    assertThatThrownBy(() -> site.users.setDisabled("admin", true, "tester"))
        .hasMessageContaining("last admin");
  }

  @Test
  void aFormMustComeFromOurOwnPage() {
    Site.Visitor admin = site.loggedIn("admin");
    String form = "application/x-www-form-urlencoded";
    assertThat(admin.post("/users", form, "name=unasked&role=admin").statusCode()).isEqualTo(403);
    assertThat(
            admin
                .post(
                    "/users",
                    form,
                    "name=unasked&role=admin&csrf=" + site.loggedIn("viewer").csrf())
                .statusCode())
        .isEqualTo(403);
    assertThat(admin.post("/api/v1/users", Map.of("name", "unasked", "role", "admin")).statusCode())
        .isEqualTo(401);
    assertThat(
            admin
                .with("Sec-Fetch-Site", "same-site")
                .submit("/users", "name", "unasked", "role", "admin")
                .statusCode())
        .isEqualTo(403);
    assertThat(site.users.all()).extracting(Users.Account::name).doesNotContain("unasked");
  }

  @ParameterizedTest
  @CsvSource({
    "'', approver, 401",
    "127.0.0.1, approver, 200",
    "127.0.0.1, nobody, 401",
    "192.0.2.1, approver, 401"
  })
  void theSignOnHeaderCountsFromTheProxyAlone(String proxy, String name, int status)
      throws IOException {
    Optional<SingleSignOn> signOn =
        proxy.isEmpty()
            ? Optional.empty()
            : Optional.of(new SingleSignOn("X-User", InetAddress.getByName(proxy)));
    try (WebServer server =
        new WebServer(
            site.fixture.engine(), WebOptions.loopback(0).with(signOn), (id, text) -> {})) {
      assertThat(
              site.stranger()
                  .with("X-User", name)
                  .with("X-Forwarded-For", "192.0.2.1")
                  .get(server.address() + "/api/v1/me")
                  .statusCode())
          .isEqualTo(status);
    }
  }

  @Test
  void offeredUsersAndTheClockWorkOnlyInARehearsal() {
    Site.Visitor visitor = site.stranger();
    assertThat(visitor.get("/login").body()).doesNotContain("guest");
    assertThat(visitor.submit("/login", "offered", "guest").statusCode()).isEqualTo(401);
    assertThat(site.loggedIn("operator").submit("/clock/advance").statusCode()).isEqualTo(404);

    site.fixture.engine().database().write(sql -> new LiveStore(sql).setClockOffset(Duration.ZERO));
    String form = "offered=guest&csrf=" + visitor.csrf();
    preparing.set(true);
    visitor.post("/login", "application/x-www-form-urlencoded", form);
    assertThat(visitor.get("/login").body()).contains("Not ready yet").doesNotContain("guest");
    assertThat(Site.location(visitor.get("/reviews"))).startsWith("/login");

    preparing.set(false);
    assertThat(Site.location(visitor.submit("/login", "offered", "guest"))).isEqualTo("/reviews");
    assertThat(
            visitor
                .get(Site.location(visitor.submit("/clock/advance", "back", "/calendar")))
                .body())
        .contains("Advance 1", "the next close");
  }

  private void later(Duration time) {
    site.wall.updateAndGet(now -> now.plus(time));
  }
}
