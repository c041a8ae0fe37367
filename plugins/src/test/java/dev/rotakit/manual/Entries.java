package dev.rotakit.manual;

import dev.rotakit.Sequence;

/** Parallel arrays of keys and names, which move together. */
final class Entries implements Sequence {
  final int[] keys;
  final String[] names;
  private final int[] heldKeys = new int[64];
  private final String[] heldNames = new String[64];

  Entries(int[] keys, String[] names) {
    this.keys = keys;
    this.names = names;
  }

  @Override
  public long length() {
    return keys.length;
  }

  @Override
  public int scratchSize() {
    return heldKeys.length;
  }

  @Override
  public void move(long source, long target) {
    keys[(int) target] = keys[(int) source];
    names[(int) target] = names[(int) source];
  }

  @Override
  public void swap(long i, long j) {
    int key = keys[(int) i];
    String name = names[(int) i];
    move(j, i);
    keys[(int) j] = key;
    names[(int) j] = name;
  }

  @Override
  public void stash(long source, int slot, int count) {
    System.arraycopy(keys, (int) source, heldKeys, slot, count);
    System.arraycopy(names, (int) source, heldNames, slot, count);
  }

  @Override
  public void unstash(int slot, long target, int count) {
    System.arraycopy(heldKeys, slot, keys, (int) target, count);
    System.arraycopy(heldNames, slot, names, (int) target, count);
  }
}
