package org.notchwork.lang.score;

/**
 * Dijkstra's smoothsort, which Csound sorts a section with. It is not stable, and the order in
 * which it leaves the notes of a chord decides which gets which instance and which random numbers.
 *
 * <p>The sorted prefix is a row of heaps whose sizes are Leonardo numbers. Bit k of {@code heaps}
 * says that the row has one of order k, whose two children have orders k - 1 and k - 2.
 */
final class Smoothsort {
  private static final int[] SIZES = leonardoNumbers();

  private final Statement[] items;

  private Smoothsort(Statement[] items) {
    this.items = items;
  }

  private static int[] leonardoNumbers() {
    int[] sizes = new int[43];
    for (int order = 0; order < sizes.length; order++) {
      sizes[order] = order < 2 ? 1 : sizes[order - 1] + sizes[order - 2] + 1;
    }
    return sizes;
  }

  static void sort(Statement[] items) {
    if (items.length > 1) {
      Smoothsort sorter = new Smoothsort(items);
      sorter.takeApart(sorter.build());
    }
  }

  private long build() {
    long heaps = 1 << 1;
    int last = items.length - 1;
    for (int root = 0; root < last; root++) {
      int order = Long.numberOfTrailingZeros(heaps);
      if ((heaps >> order & 3) == 3) {
        sink(root, order, items[root]);
        heaps += 1L << order; // the last two heaps and the next item become one
      } else {
        if (root + 1 + SIZES[order - 1] < items.length) {
          sink(root, order, items[root]);
        } else {
          settle(root, heaps);
        }
        heaps |= order == 1 ? 1 : 1 << 1;
      }
    }
    settle(last, heaps);
    return heaps;
  }

  private void takeApart(long whole) {
    long heaps = whole;
    for (int root = items.length - 1; root > 0; root--) {
      int order = Long.numberOfTrailingZeros(heaps);
      heaps -= 1L << order;
      if (order >= 2) {
        int left = root - 1 - SIZES[order - 2];
        if (heaps != 0) {
          settleExposed(left, SIZES[order - 1], heaps);
        }
        heaps |= 1L << (order - 1);
        settleExposed(root - 1, SIZES[order - 2], heaps);
        heaps |= 1L << (order - 2);
      }
    }
  }

  /** For the root of a heap that is in order itself; {@code before} is the row to its left. */
  private void settleExposed(int root, int size, long before) {
    Statement item = items[root];
    if (!items[root - size].comesBefore(item)) {
      items[root] = items[root - size];
      items[root - size] = item;
      settle(root - size, before);
    }
  }

  /** Moves the last root left along the row of roots, and then down into a heap. */
  private void settle(int start, long row) {
    Statement item = items[start];
    int root = start;
    for (long heaps = row; ; heaps &= heaps - 1) {
      int order = Long.numberOfTrailingZeros(heaps);
      int neighbour = root - SIZES[order];
      if (neighbour < 0 || items[neighbour].comesBefore(item)) {
        sink(root, order, item);
        return;
      }
      int child = order < 2 ? -1 : laterChild(root, order);
      if (child >= 0 && !items[child].comesBefore(items[neighbour])) {
        items[root] = items[child];
        sink(child, order - (child == root - 1 ? 2 : 1), item);
        return;
      }
      items[root] = items[neighbour];
      root = neighbour;
    }
  }

  /** Puts an item into the hole at a root, or further down. */
  private void sink(int hole, int heapOrder, Statement item) {
    int root = hole;
    for (int order = heapOrder; order >= 2; ) {
      int child = laterChild(root, order);
      if (items[child].comesBefore(item)) {
        break;
      }
      items[root] = items[child];
      order -= child == root - 1 ? 2 : 1;
      root = child;
    }
    items[root] = item;
  }

  private int laterChild(int root, int order) {
    int left = root - 1 - SIZES[order - 2];
    return items[root - 1].comesBefore(items[left]) ? left : root - 1;
  }
}
