package org.indexops.activities.output;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.indexops.calculation.holding.Change;
import org.indexops.calculation.levels.Level;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.review.Workings;
import org.indexops.calculation.security.DatedTerms;

/** A SHA-256 of a step's results, which ties them to its audit entry. */
public final class Digest {
  private final MessageDigest sha256;

  private Digest() {
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Of the text's UTF-8 bytes, as {@code sha256sum} gives for the exported file. */
  public static String of(String text) {
    return HexFormat.of()
        .formatHex(new Digest().sha256.digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  public static String ofLevels(List<Level> levels) {
    Digest digest = new Digest();
    levels.forEach(
        level ->
            digest
                .text(level.index(), level.date(), level.currency())
                .number(level.price())
                .number(level.gross())
                .number(level.net()));
    return digest.hex();
  }

  public static String ofChanges(List<Change> changes) {
    Digest digest = new Digest();
    changes.forEach(
        change ->
            digest
                .text(change.index(), change.security(), change.kind().code(), change.effective())
                .number(Objects.requireNonNullElse(change.after(), 0.0)));
    return digest.hex();
  }

  public static String of(Proposal proposal) {
    Digest digest = new Digest();
    new TreeMap<>(proposal.decisions())
        .forEach(
            (index, decisions) ->
                decisions.forEach(
                    decision -> {
                      digest.text(index, decision.security(), decision.verdict().code());
                      DatedTerms dated = decision.terms();
                      Workings workings = decision.workings();
                      if (workings != null) {
                        workings
                            .weights()
                            .forEach(one -> digest.text(one.stage()).number(one.weight()));
                        Optional.ofNullable(workings.basis())
                            .ifPresent(basis -> digest.number(basis.factor()));
                      }
                      if (dated != null) {
                        digest
                            .text(dated.asOf(), dated.terms().fif())
                            .number(dated.terms().shares());
                      }
                    }));
    return digest.hex();
  }

  private Digest text(Object... fields) {
    for (Object field : fields) {
      byte[] bytes = field.toString().getBytes(StandardCharsets.UTF_8);
      sha256.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
      sha256.update(bytes);
    }
    return this;
  }

  private Digest number(double value) {
    sha256.update(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
    return this;
  }

  private String hex() {
    return HexFormat.of().formatHex(sha256.digest());
  }
}
