package org.indexops.intake.file;

import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a feed says about its files' spelling. A null is worked out from each file.
 *
 * @param percent the columns whose plain numbers are percentages
 * @param missing the texts that stand for an empty cell
 * @param ignore the headings that are known not to matter
 */
public record FileFormat(
    @Nullable Charset encoding,
    @Nullable String sheet,
    @Nullable DateOrder dates,
    @Nullable DecimalMark decimal,
    Set<String> percent,
    Set<String> missing,
    Set<String> ignore) {
  static final FileFormat DETECTED =
      new FileFormat(null, null, null, null, Set.of(), Set.of(), Set.of());
}
