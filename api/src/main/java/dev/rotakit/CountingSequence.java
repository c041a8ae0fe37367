package dev.rotakit;

import java.util.Objects;

/** Tallies operations and stores nothing, so a bulk operation of any size takes constant time. */
final class CountingSequence implements Sequence {
  private final long length;
  private final int scratchSize;
  private final int elementBytes;

  long withinArray;
  long toScratch;
  long fromScratch;
  int peakScratch;

  CountingSequence(long length, int scratchSize, int elementBytes) {
    this.length = length;
    this.scratchSize = scratchSize;
    this.elementBytes = elementBytes;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public int scratchSize() {
    return scratchSize;
  }

  @Override
  public int elementBytes() {
    return elementBytes;
  }

  @Override
  public void move(long source, long target) {
    copy(source, target, 1);
  }

  @Override
  public void swap(long i, long j) {
    swapRanges(i, j, 1);
  }

  @Override
  public void stash(long source, int slot, int count) {
    checkTransfer(source, slot, count);
    toScratch += count;
    peakScratch = Math.max(peakScratch, slot + count);
  }

  @Override
  public void unstash(int slot, long target, int count) {
    checkTransfer(target, slot, count);
    fromScratch += count;
  }

  @Override
  public void copy(long source, long target, long count) {
    tally(source, target, count, 1);
  }

  @Override
  public void swapRanges(long first, long second, long count) {
    tally(first, second, count, 3);
  }

  @Override
  public void reverse(long from, long to) {
    Objects.checkFromToIndex(from, to, length);
    tally(from, from, (to - from) / 2, 3);
  }

  private void tally(long first, long second, long count, int movesEach) {
    Objects.checkFromIndexSize(first, count, length);
    Objects.checkFromIndexSize(second, count, length);
    withinArray = Math.addExact(withinArray, Math.multiplyExact(count, movesEach));
  }

  private void checkTransfer(long position, int slot, int count) {
    Objects.checkFromIndexSize(position, count, length);
    Objects.checkFromIndexSize(slot, count, scratchSize);
  }
}
