package org.indexops.ops.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.indexops.ops.live.LiveFixture;
import org.indexops.ops.live.Market;
import org.indexops.ops.web.http.ScratchFolder;
import org.jooq.impl.DSL;

/**
 * Times pages with 11,000 constituents, a review that awaits approval, and a million audit entries.
 */
final class PageBenchmark {
  private static final int SECURITIES = 11_200;
  private static final String REVIEW = "/reviews/WORLD/2027-02";
  private static final int RUNS = 9;
  private static final int WARM_UP_ROUNDS = 10;
  private static final List<String> PAGES =
      List.of(
          "/",
          "/calendar",
          "/calendar?year=2027",
          "/reviews",
          REVIEW,
          "/reviews/WORLD/2027-02?tab=weights&sort=name",
          "/indexes",
          "/indexes/WORLD",
          "/indexes/WORLD?date=2027-01-20&q=company+77",
          "/securities?sort=-name",
          "/securities/S77",
          "/explain/WORLD",
          "/audit",
          "/audit?page=1000",
          "/audit?actor=user7",
          "/audit?subject=review/F77/",
          "/audit?action=TION.1",
          "/audit?subject=f77/19",
          "/audit?from=2021-01-01&to=2021-12-31",
          "/audit?from=2025-06-20",
          "/audit?tab=approvals",
          "/audit?tab=verification",
          "/audit?sort=actor",
          "/audit?sort=-subject",
          "/audit?sort=written_at",
          "/audit?q=nowhere",
          "/audit?q=user7",
          "/audit?q=c4ca42");

  private PageBenchmark() {}

  public static void main(String[] args) throws IOException {
    try (ScratchFolder scratch = ScratchFolder.create();
        Site site =
            new Site(
                new LiveFixture(scratch.path(), "2027-02-03T12:00:00Z", files()),
                WebOptions.loopback(0))) {
      fillAuditTrail(site);
      Site.Visitor operator = site.loggedIn("operator");
      System.out.printf(
          Locale.ROOT, "Set up in %d s%n", ManagementFactory.getRuntimeMXBean().getUptime() / 1000);
      System.out.printf(Locale.ROOT, "%9s %9s %9s  page%n", "first ms", "median ms", "worst ms");
      List<Long> firsts = PAGES.stream().map(page -> time(operator, page)).toList();
      // A desk's server has been up for hours, and its code is compiled.
      for (int round = 0; round < WARM_UP_ROUNDS; round++) {
        PAGES.forEach(page -> time(operator, page));
      }
      for (int i = 0; i < PAGES.size(); i++) {
        report(operator, PAGES.get(i), firsts.get(i), PAGES.get(i));
      }
      // Nothing can have prepared this version's figures.
      site.fixture.accepts(
          "operator", "review amend", "index=WORLD period=2027-02 security=S11100 action=drop");
      report(operator, REVIEW, time(operator, REVIEW), REVIEW + ", just amended");
      System.out.printf(
          Locale.ROOT,
          "Load average %.1f on %d cores%n",
          ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
          Runtime.getRuntime().availableProcessors());
    }
  }

  /**
   * The entries are no true chain. Building the indexes afterwards, and checking nothing, saves
   * minutes.
   */
  private static void fillAuditTrail(Site site) {
    site.fixture
        .engine()
        .database()
        .write(
            sql ->
                sql.execute(
                    """
      set local maintenance_work_mem = '256MB';
      do $$
      declare
        definitions text[] := array(select indexdef from pg_indexes where indexname like 'audit\\_%' and indexname not like 'audit\\_entry%');
        one text;
      begin
        for one in select conname from pg_constraint where conrelid = 'audit_entry'::regclass and contype in ('c', 'u') loop
          execute format('alter table audit_entry drop constraint %I', one);
        end loop;
        foreach one in array definitions loop
          execute 'drop index ' || split_part(one, ' ', 3);
        end loop;
        insert into audit_entry
        select n, timestamptz '2020-01-01Z' + n * interval '172.8 s',
          case when n % 10 > 0 then date '2020-01-01' + (n / 500)::int end, 'user' || n % 20, 'action.' || n % 30,
          'review/F' || n % 200 || '/' || n / 5000, ('{"batch":' || n || ',"digest":"' || md5(n::text) || '"}')::json,
          repeat('0', 64), repeat('0', 64)
        from generate_series((select max(seq) + 1 from audit_entry), 1000000) as n;
        foreach one in array definitions loop
          execute one;
        end loop;
      end $$"""));
    // As autovacuum would have, in the years that such a trail takes to grow.
    site.fixture
        .engine()
        .database()
        .write(
            sql ->
                sql.connection(
                    connection -> {
                      connection.setAutoCommit(true);
                      DSL.using(connection).execute("vacuum analyze");
                      connection.setAutoCommit(false);
                    }));
  }

  private static void report(Site.Visitor visitor, String page, long first, String label) {
    long[] later =
        IntStream.range(0, RUNS).mapToLong(run -> time(visitor, page)).sorted().toArray();
    System.out.printf(
        Locale.ROOT, "%9d %9d %9d  %s%n", first, later[RUNS / 2], later[RUNS - 1], label);
  }

  private static long time(Site.Visitor visitor, String page) {
    long start = System.nanoTime();
    HttpResponse<String> response = visitor.get(page);
    assertThat(response.statusCode()).as(page).isEqualTo(200);
    return (System.nanoTime() - start) / 1_000_000;
  }

  private static Map<String, String> files() {
    List<String> ids = IntStream.range(0, SECURITIES).mapToObj(i -> "S" + i).toList();
    List<String> countries = List.of("US", "JP", "GB", "DE", "FR", "AU", "CA");
    Map<String, String> files = Market.files("2027-01-04", "2027-01-04");
    files.put(
        "securities.csv",
        IntStream.range(0, SECURITIES)
            .mapToObj(
                i ->
                    "2027-01-04,S%s,Company %s,%s,USD,%s,%s\n"
                        .formatted(
                            i,
                            i,
                            countries.get(i % 7),
                            i % 10 == 0 ? "55101010" : "45102010",
                            1000 + i))
            .collect(
                Collectors.joining(
                    "", "date,security_id,name,country,currency,gics,shares\n", "")));
    files.put(
        "memberships.csv",
        IntStream.range(0, SECURITIES)
            .mapToObj(i -> "WORLD,S%s,%s\n".formatted(i, i < 11_000 ? "2027-01-04" : "2027-02-26"))
            .collect(Collectors.joining("", "index_id,security_id,added\n", "")));
    files.put("prices.csv", Market.prices("2027-01-04", "2027-02-02", ids, 10));
    return files;
  }
}
