package org.indexops.db.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.indexops.db.Sha256;
import org.jspecify.annotations.Nullable;

/** An entry as stored, and as one line of {@code audit.jsonl}. */
record ChainedEntry(
    long seq,
    Instant writtenAt,
    @Nullable LocalDate businessDate,
    String actor,
    String action,
    String subject,
    JsonNode detail,
    String previousHash,
    String hash) {
  static final String BEFORE_FIRST = "0".repeat(64);

  ChainedEntry {
    Stream.of(writtenAt, actor, action, subject, detail, previousHash, hash)
        .forEach(Objects::requireNonNull);
  }

  ChainedEntry sealed() {
    return new ChainedEntry(
        seq, writtenAt, businessDate, actor, action, subject, detail, previousHash, contentHash());
  }

  /** Each field follows its length, so that no text can move from one field to the next. */
  String contentHash() {
    MessageDigest digest = Sha256.start();
    for (String field :
        List.of(
            Long.toString(seq),
            writtenAt.toString(),
            Objects.toString(businessDate, ""),
            actor,
            action,
            subject,
            AuditJson.write(detail),
            previousHash)) {
      byte[] bytes = field.getBytes(StandardCharsets.UTF_8);
      digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
      digest.update(bytes);
    }
    return Sha256.finish(digest);
  }
}
