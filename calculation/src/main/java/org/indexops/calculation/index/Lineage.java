package org.indexops.calculation.index;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a family's indexes descend from each other, and so whose reviews each takes part in. A
 * derived index with a schedule leads reviews of its own, and those drawn from it follow them.
 */
public final class Lineage {
  private record Place(IndexDefinition index, int generation, @Nullable IndexId reviewLead) {}

  private final Family family;
  private final Map<IndexId, Place> places = new HashMap<>();

  public Lineage(Family family) {
    this.family = family;
    for (IndexDefinition index : family.indexes()) {
      Place parent = index.parent() == null ? null : places.get(index.parent());
      places.put(
          index.id(),
          parent == null
              ? new Place(index, 0, null)
              : new Place(
                  index,
                  parent.generation() + 1,
                  index.options().schedule() == null ? parent.reviewLead() : index.id()));
    }
  }

  public Optional<IndexDefinition> find(IndexId index) {
    return Optional.ofNullable(places.get(index)).map(Place::index);
  }

  /**
   * The derived index whose schedule an index follows, which may be itself. Null for the root's.
   */
  public @Nullable IndexId reviewLeadOf(IndexId index) {
    Place place = places.get(index);
    return place == null ? null : place.reviewLead();
  }

  /** Whether an index is on a review's schedule. */
  public boolean follows(IndexId index, ReviewId review) {
    return Objects.equals(reviewLeadOf(index), review.index());
  }

  /** The derived indexes that have a schedule, parents first. */
  public List<IndexDefinition> reviewLeads() {
    return family.indexes().stream()
        .filter(index -> index.id().equals(reviewLeadOf(index.id())))
        .toList();
  }

  /** Puts a parent's review before its child's. The family's has 0. */
  public int generationOf(ReviewId review) {
    Place place = review.index() == null ? null : places.get(review.index());
    return place == null ? 0 : place.generation();
  }

  /** Whether a review can change an index: its lead, or one drawn from that. */
  public boolean reaches(ReviewId review, IndexId index) {
    return review.index() == null || descends(index, review.index());
  }

  /** The part of the family that a review reads or changes. */
  public Family around(ReviewId review) {
    IndexId lead = review.index();
    return lead == null
        ? family
        : new Family(
            family.indexes().stream()
                .filter(
                    index ->
                        index.parent() == null
                            || descends(index.id(), lead)
                            || descends(lead, index.id()))
                .toList());
  }

  /** Whether either review can change what the other finds. */
  public boolean related(ReviewId one, ReviewId other) {
    return one.index() == null
        || other.index() == null
        || descends(one.index(), other.index())
        || descends(other.index(), one.index());
  }

  private boolean descends(IndexId index, IndexId ancestor) {
    Place place = places.get(index);
    while (place != null && !place.index().id().equals(ancestor)) {
      IndexId parent = place.index().parent();
      place = parent == null ? null : places.get(parent);
    }
    return place != null;
  }
}
