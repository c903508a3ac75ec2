package org.indexops.activities.daily;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.indexops.activities.family.FamilyStores;
import org.indexops.activities.output.CsvOut;
import org.indexops.activities.output.Digest;
import org.indexops.activities.output.StepResult;
import org.indexops.db.daily.ClientFileStore;

/** The files that one step stores, with their digests for its audit entry. */
public final class DailyFiles {
  private record Stored(Map<String, String> sha256) {}

  private final FamilyStores stores;
  private final LocalDate day;
  private final Map<String, String> digests = new TreeMap<>();

  public DailyFiles(FamilyStores stores, LocalDate day) {
    this.stores = stores;
    this.day = day;
  }

  public void add(String name, List<String> header, Consumer<CsvOut> rows) {
    StringWriter text = new StringWriter();
    try (CsvOut csv = new CsvOut(text, header.toArray(String[]::new))) {
      rows.accept(csv);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String content = text.toString();
    stores.clientFiles().add(new ClientFileStore.ClientFile(stores.id(), day, name, content));
    digests.put(name, Digest.of(content));
  }

  public StepResult result() {
    return new StepResult(
        digests.isEmpty()
            ? "published no files"
            : "published " + String.join(", ", digests.keySet()),
        new Stored(digests));
  }
}
