package org.indexops.calculation.rulebook;

/**
 * A test that a candidate must pass.
 *
 * @param forMembers stands in for the condition for a current member; the same, unless stated
 * @param keepsMissing whether a security with no value passes
 */
public record Screen(Field field, Condition condition, Condition forMembers, boolean keepsMissing) {
  public Screen(Field field, Condition condition) {
    this(field, condition, condition, false);
  }
}
