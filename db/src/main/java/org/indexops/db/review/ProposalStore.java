package org.indexops.db.review;

import static java.util.Objects.requireNonNull;
import static org.indexops.db.jooq.Tables.DECISION;
import static org.indexops.db.jooq.Tables.PROPOSAL;
import static org.indexops.db.jooq.Tables.PROPOSAL_INDEX;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indexops.calculation.holding.Reason;
import org.indexops.calculation.index.IndexId;
import org.indexops.calculation.index.ReviewId;
import org.indexops.calculation.index.ScheduledReview;
import org.indexops.calculation.review.Decision;
import org.indexops.calculation.review.Proposal;
import org.indexops.calculation.security.DatedTerms;
import org.indexops.calculation.security.SecurityId;
import org.indexops.calendars.cycle.Coded;
import org.indexops.calendars.cycle.ReviewDates;
import org.indexops.db.Copy;
import org.indexops.db.FamilyCache;
import org.indexops.db.Rows;
import org.indexops.db.ScheduledBy;
import org.indexops.db.holding.MemoryStore;
import org.indexops.db.holding.StoredTerms;
import org.indexops.db.jooq.tables.records.ProposalRecord;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Every version of every review's proposal. The latest version holds. */
public class ProposalStore {
  private final DSLContext sql;

  public ProposalStore(DSLContext sql) {
    this.sql = sql;
  }

  private record Line(long proposal, IndexId index, Decision decision) {
    <T> @Nullable T terms(Function<DatedTerms, T> part) {
      return decision.terms() == null ? null : part.apply(decision.terms());
    }
  }

  private static final Copy<Line> LINES =
      Copy.<Line>into(DECISION)
          .column(DECISION.PROPOSAL_ID, Line::proposal)
          .column(DECISION.INDEX_ID, line -> line.index().value())
          .column(DECISION.SECURITY_ID, line -> line.decision().security().value())
          .column(DECISION.VERDICT, line -> line.decision().verdict().code())
          .column(DECISION.TERMS_AS_OF, line -> line.terms(DatedTerms::asOf))
          .column(DECISION.SHARES, line -> line.terms(dated -> dated.terms().shares()))
          .column(DECISION.FREE_FLOAT, line -> line.terms(dated -> dated.terms().freeFloat()))
          .column(DECISION.FIF, line -> line.terms(dated -> dated.terms().fif().value()))
          .column(
              DECISION.FIF_BASIS, line -> line.terms(dated -> dated.terms().rule().basis().code()))
          .column(DECISION.INCLUSION, line -> line.terms(dated -> dated.terms().rule().inclusion()))
          .column(DECISION.RULE, line -> line.decision().reason().rule())
          .column(DECISION.REASON, line -> line.decision().reason().text())
          .column(DECISION.FIGURE, line -> line.decision().reason().figure())
          .column(DECISION.THRESHOLD, line -> line.decision().reason().threshold())
          .column(DECISION.WORKINGS, line -> WorkingsJson.write(line.decision().workings()));

  /** Returns the new version's number. */
  public int add(IndexId family, Proposal proposal, long batch) {
    return add(family, proposal, batch, version(family, proposal.id()) + 1);
  }

  /** Under the number by which it was approved, which may pass over rejected ones. */
  public int add(IndexId family, Proposal proposal, long batch, int version) {
    ReviewDates dates = proposal.dates();

    long id =
        sql.insertInto(PROPOSAL)
            .set(PROPOSAL.FAMILY_ID, family.value())
            .set(PROPOSAL.PERIOD, proposal.id().period().toString())
            .set(PROPOSAL.SCHEDULED_BY, ScheduledBy.write(proposal.id().index()))
            .set(PROPOSAL.VERSION, version)
            .set(PROPOSAL.CUT_OFF, dates.cutOff())
            .set(PROPOSAL.ANNOUNCE, dates.announce())
            .set(PROPOSAL.IMPLEMENT, dates.implement())
            .set(PROPOSAL.BATCH_ID, batch)
            .set(PROPOSAL.MEMORY_ID, new MemoryStore(sql).add(proposal.memory()))
            .returning()
            .fetchSingle()
            .getProposalId();
    Copy.<IndexId>into(PROPOSAL_INDEX)
        .column(PROPOSAL_INDEX.PROPOSAL_ID, index -> id)
        .column(PROPOSAL_INDEX.INDEX_ID, IndexId::value)
        .write(sql, proposal.decisions().keySet());
    LINES.stream(
        sql,
        out ->
            proposal
                .decisions()
                .forEach(
                    (index, decisions) ->
                        decisions.forEach(decision -> out.accept(new Line(id, index, decision)))));
    FamilyCache.keep(sql, family, id, proposal);
    return version;
  }

  /** 0 before the cut-off. */
  public int version(IndexId family, ReviewId review) {
    return latest(family, review).map(ProposalRecord::getVersion).orElse(0);
  }

  public Proposal read(IndexId family, ReviewId review) {
    ProposalRecord head = latest(family, review).orElseThrow();
    return FamilyCache.find(sql, family, head.getProposalId(), Proposal.class)
        .orElseGet(() -> read(head, DSL.noCondition()));
  }

  /**
   * As {@link Proposal#operative}. A close needs that of each open review, of which there may be
   * hundreds.
   */
  public Proposal readOperative(IndexId family, ReviewId review) {
    ProposalRecord head = latest(family, review).orElseThrow();
    Condition outranked =
        DECISION
            .VERDICT
            .eq(Decision.Verdict.EXCLUDE.code())
            .and(DECISION.WORKINGS.isNotNull())
            .and(DECISION.RULE.eq(Decision.RANK_RULE));
    return FamilyCache.find(sql, family, head.getProposalId(), Proposal.class)
        .map(Proposal::operative)
        .orElseGet(() -> read(head, outranked.not()));
  }

  /** The batch of inputs that each version was stored on. */
  public NavigableMap<Integer, Long> batches(IndexId family, ReviewId review) {
    return new TreeMap<>(
        sql.selectFrom(PROPOSAL)
            .where(of(family, review))
            .fetchMap(PROPOSAL.VERSION, PROPOSAL.BATCH_ID));
  }

  /** What one version decided about a security in an index. */
  public Optional<Decision> decision(
      IndexId family, ReviewId review, int version, IndexId index, SecurityId security) {
    return decisions(
            head(family, review, version),
            DECISION.INDEX_ID.eq(index.value()).and(DECISION.SECURITY_ID.eq(security.value())))
        .getOrDefault(index, List.of())
        .stream()
        .findFirst();
  }

  /** The decisions of one version that another does not have, word for word. */
  public Map<IndexId, List<Decision>> notIn(
      IndexId family, ReviewId review, int version, int other) {
    var same = DECISION.as("same");
    return decisions(
        head(family, review, version),
        DSL.notExists(
            DSL.selectOne()
                .from(same)
                .where(
                    same.PROPOSAL_ID.eq(head(family, review, other).getProposalId()),
                    same.INDEX_ID.eq(DECISION.INDEX_ID),
                    same.SECURITY_ID.eq(DECISION.SECURITY_ID),
                    same.VERDICT.eq(DECISION.VERDICT),
                    same.REASON.eq(DECISION.REASON),
                    same.SHARES.isNotDistinctFrom(DECISION.SHARES),
                    same.FIF.isNotDistinctFrom(DECISION.FIF),
                    same.WORKINGS
                        .cast(String.class)
                        .isNotDistinctFrom(DECISION.WORKINGS.cast(String.class)))));
  }

  private ProposalRecord head(IndexId family, ReviewId review, int version) {
    return sql.fetchSingle(PROPOSAL, of(family, review), PROPOSAL.VERSION.eq(version));
  }

  private static Condition of(IndexId family, ReviewId review) {
    return DSL.and(
        PROPOSAL.FAMILY_ID.eq(family.value()),
        PROPOSAL.PERIOD.eq(review.period().toString()),
        ScheduledBy.is(PROPOSAL.SCHEDULED_BY, review.index()));
  }

  private Proposal read(ProposalRecord head, Condition wanted) {
    return new Proposal(
        dates(head),
        decisions(head, wanted),
        new MemoryStore(sql).read(head.getMemoryId()),
        ScheduledBy.read(head.getScheduledBy()));
  }

  private Map<IndexId, List<Decision>> decisions(ProposalRecord head, Condition wanted) {
    Map<IndexId, List<Decision>> decisions = new HashMap<>();
    sql.selectFrom(PROPOSAL_INDEX)
        .where(PROPOSAL_INDEX.PROPOSAL_ID.eq(head.getProposalId()))
        .forEach(row -> decisions.put(new IndexId(row.getIndexId()), new ArrayList<>()));
    Rows.list(
            sql,
            DSL.select(
                    DECISION.INDEX_ID,
                    DECISION.SECURITY_ID,
                    DECISION.VERDICT,
                    DECISION.RULE,
                    DECISION.REASON,
                    DECISION.FIGURE,
                    DECISION.THRESHOLD,
                    DECISION.TERMS_AS_OF,
                    DECISION.SHARES,
                    DECISION.FREE_FLOAT,
                    DECISION.FIF,
                    DECISION.FIF_BASIS,
                    DECISION.INCLUSION,
                    DECISION.WORKINGS)
                .from(DECISION)
                .where(DECISION.PROPOSAL_ID.eq(head.getProposalId()), wanted),
            row -> new Line(head.getProposalId(), new IndexId(row.getString(1)), decision(row)))
        .forEach(line -> requireNonNull(decisions.get(line.index())).add(line.decision()));
    decisions.values().forEach(list -> list.sort(Comparator.comparing(Decision::security)));
    return decisions;
  }

  /** The dates for which each review so far was selected, by period. */
  public List<ScheduledReview> reviews(IndexId family) {
    return heads(family)
        .map(row -> new ScheduledReview(ScheduledBy.read(row.getScheduledBy()), dates(row)))
        .sorted(Comparator.comparing(ScheduledReview::id))
        .toList();
  }

  /** The latest version of each review so far. */
  public Map<ReviewId, Integer> versions(IndexId family) {
    return heads(family)
        .collect(
            Collectors.toMap(
                row -> ScheduledBy.review(row.getScheduledBy(), row.getPeriod()),
                ProposalRecord::getVersion));
  }

  private Stream<ProposalRecord> heads(IndexId family) {
    return sql
        .select(PROPOSAL.fields())
        .distinctOn(PROPOSAL.PERIOD, PROPOSAL.SCHEDULED_BY)
        .from(PROPOSAL)
        .where(PROPOSAL.FAMILY_ID.eq(family.value()))
        .orderBy(PROPOSAL.PERIOD, PROPOSAL.SCHEDULED_BY, PROPOSAL.VERSION.desc())
        .fetchInto(PROPOSAL)
        .stream();
  }

  private Optional<ProposalRecord> latest(IndexId family, ReviewId review) {
    return sql.selectFrom(PROPOSAL)
        .where(of(family, review))
        .orderBy(PROPOSAL.VERSION.desc())
        .limit(1)
        .fetchOptional();
  }

  private static ReviewDates dates(ProposalRecord row) {
    return new ReviewDates(
        YearMonth.parse(row.getPeriod()), row.getCutOff(), row.getAnnounce(), row.getImplement());
  }

  private static Decision decision(ResultSet row) throws SQLException {
    LocalDate asOf = row.getObject(8, LocalDate.class);
    return new Decision(
        new SecurityId(row.getString(2)),
        Coded.parse(Decision.Verdict.class, row.getString(3)),
        asOf == null ? null : new DatedTerms(asOf, StoredTerms.read(row, 9)),
        new Reason(
            row.getString(4),
            row.getString(5),
            row.getObject(6, Double.class),
            row.getObject(7, Double.class)),
        WorkingsJson.read(row.getString(14)));
  }
}
