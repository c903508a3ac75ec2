package org.indexops.db.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map for keys that keep coming in one order, as a price file's securities do day after day. It
 * tries the key that came next last time before it hashes, which spares most misses of the cache.
 */
public final class RepeatingKeys<K, V> {
  private static final class Node<K, V> {
    private final K key;
    private final V value;
    private Node<K, V> next = this;

    Node(K key, V value) {
      this.key = key;
      this.value = value;
    }
  }

  private final Map<K, Node<K, V>> nodes = new LinkedHashMap<>();
  private @Nullable Node<K, V> last;

  @SuppressWarnings("ReferenceEquality") // Only a short cut.
  public @Nullable V get(K key) {
    Node<K, V> expected = last == null ? null : last.next;
    if (expected != null && (expected.key == key || expected.key.equals(key))) {
      last = expected;
      return expected.value;
    }
    Node<K, V> found = nodes.get(key);
    return found == null ? null : follow(found);
  }

  /** For a key that is not there yet. */
  public V add(K key, V value) {
    Node<K, V> node = new Node<>(key, value);
    nodes.put(key, node);
    return follow(node);
  }

  public int size() {
    return nodes.size();
  }

  /** In the order added. */
  public List<V> values() {
    return nodes.values().stream().map(node -> node.value).toList();
  }

  private V follow(Node<K, V> node) {
    if (last != null) {
      last.next = node;
    }
    last = node;
    return node.value;
  }
}
