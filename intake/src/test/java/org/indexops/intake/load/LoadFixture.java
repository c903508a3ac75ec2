package org.indexops.intake.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.indexops.calculation.market.ReferenceData;
import org.indexops.calendars.market.TradingCalendars;
import org.indexops.db.Database;
import org.indexops.db.audit.AuditTrail;
import org.indexops.db.embedded.ScratchDatabases;
import org.indexops.db.input.Batches;
import org.indexops.db.input.ReferenceStore;
import org.indexops.intake.BadInputException;
import org.indexops.intake.Fault;
import org.indexops.intake.LoadSummary;
import org.indexops.intake.LoadWarnings;
import org.indexops.intake.Published;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A small sound folder, which a test edits and loads into a fresh store. */
abstract class LoadFixture {
  static final String SECURITIES =
      "date,security_id,name,country,currency,gics,shares,free_float\n2021-03-01,007,Müller,us,usd,55101010,1000,55%\n2021-03-01,NA,\"N, A\",US,USD,55101010,2e3,\n";
  static final String PRICES =
      "date,security_id,close\n2021-03-01,007,10\n2021-03-01,NA,20\n2021-03-02,007,11\n";
  static final String MEMBERS = "index_id,security_id,added,deleted\n";
  static final String EVENTS =
      "event_id,security_id,type,date,new_shares,old_shares,amount,price,other_security_id,status\n";
  static final String INDEXES =
      "indexes:\n- {id: M, name: Main, methodology: supplied, base_date: 2021-03-01}\n- {id: I, methodology: msci-infrastructure, parent: M, base_date: 2021-03-01}\n";

  final Database database = ScratchDatabases.create();
  Published published = Published.NOTHING;
  LocalDate today = LocalDate.of(2021, 4, 1);
  @TempDir Path folder;

  @BeforeEach
  void writeFolder() {
    write("indexes.yaml", INDEXES);
    write("securities.csv", SECURITIES);
    write("prices.csv", PRICES);
    write("memberships.csv", MEMBERS + "M,007,2021-03-01,\n");
  }

  @AfterEach
  void close() {
    database.close();
  }

  void write(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  LoadSummary load() {
    return loader(true).load(folder, "test", line -> {});
  }

  /** A loader that is not live is a backfill's. */
  Loader loader(boolean live) {
    return new Loader(
        database, TradingCalendars.builtIn(), published, new LoadWarnings(today, live));
  }

  /** The faults of a load, which must leave no trace. */
  List<String> refusal() {
    long batch = new Batches(database.reader()).latest();
    BadInputException refused = assertThrows(BadInputException.class, this::load);
    assertThat(new Batches(database.reader()).latest()).isEqualTo(batch);
    assertThat(new AuditTrail(database.reader()).verify().entries()).isEqualTo(batch);
    return refused.faults().stream().map(Fault::toString).toList();
  }

  ReferenceData stored(long batch) {
    return new ReferenceStore(database.reader()).read(batch);
  }
}
