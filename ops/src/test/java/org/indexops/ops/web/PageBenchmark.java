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
import org.indexops.ops.live.Market;
import org.indexops.ops.live.Rig;
import org.indexops.ops.web.http.ScratchFolder;

/**
 * Times pages with 11,000 constituents, a review that awaits approval, and a million audit entries.
 */
final class PageBenchmark {
  private static final int SECURITIES = 11_200;
  private static final int RUNS = 21;
  private static final List<String> PAGES =
      List.of(
          "/",
          "/calendar",
          "/calendar?year=2027",
          "/reviews",
          "/reviews/WORLD/2027-02",
          "/reviews/WORLD/2027-02?tab=weights&sort=name",
          "/indexes",
          "/indexes/WORLD",
          "/indexes/WORLD?date=2027-01-20&q=company+77",
          "/securities?sort=-name",
          "/securities/S77",
          "/audit",
          "/audit?page=1000",
          "/audit?actor=user7",
          "/audit?subject=review/F77/",
          "/audit?sort=actor",
          "/audit?q=nowhere",
          "/audit?sort=detail");

  private PageBenchmark() {}

  public static void main(String[] args) throws IOException {
    try (ScratchFolder scratch = ScratchFolder.create();
        Site site =
            new Site(
                new Rig(scratch.path(), "2027-02-03T12:00:00Z", files()), WebOptions.loopback(0))) {
      site.rig
          .engine()
          .database()
          .write(
              sql ->
                  sql.execute(
                      """
          insert into audit_entry
          select n, now(), date '2020-01-01' + (n / 500)::int, 'user' || n % 20, 'action.' || n % 30, 'review/F' || n % 200 || '/' || n / 5000,
            json_build_object('batch', n, 'sha256', md5(n::text)), encode(sha256(n::text::bytea), 'hex'), encode(sha256((n + 1)::text::bytea), 'hex')
          from generate_series((select max(seq) + 1 from audit_entry), 1000000) as n;
          analyze"""));
      Site.Visitor operator = site.loggedIn("operator");
      System.out.printf(Locale.ROOT, "%9s %9s %9s  page%n", "first ms", "median ms", "worst ms");
      for (String page : PAGES) {
        long first = time(operator, page);
        long[] later =
            IntStream.range(0, first > 1000 && page.startsWith("/audit") ? 3 : RUNS)
                .mapToLong(run -> time(operator, page))
                .sorted()
                .toArray();
        System.out.printf(
            Locale.ROOT,
            "%9d %9d %9d  %s%n",
            first,
            later[later.length / 2],
            later[later.length - 1],
            page);
      }
      System.out.printf(
          Locale.ROOT,
          "Load average %.1f on %d cores%n",
          ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
          Runtime.getRuntime().availableProcessors());
    }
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
