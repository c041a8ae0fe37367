package dev.rotakit.gate.benchmarks.profile;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Map;

/**
 * How many periods a sample in native code stands for. In each period Flight Recorder samples the
 * threads that are in Java, and then only one of those in native code, which take turns.
 */
final class NativeSamples {
  record Sample(long thread, boolean isNative) {}

  private NativeSamples() {}

  /**
   * A sample stands for the periods that other threads take in a round, and for one more if its
   * thread is not seen in Java in the next period. Counting that one always, or by its average
   * chance, is biased for an operation that lasts about a period.
   *
   * @param samples in the order of their times. The thread that waits for the gate's turns has one
   *     in every round.
   * @return the mean for each thread that has a native sample
   */
  static Map<Long, Double> periodsByThread(List<Sample> samples) {
    Multiset<Long> all = HashMultiset.create();
    Multiset<Long> backInJava = HashMultiset.create();
    long lastInNativeCode = -1;
    for (Sample sample : samples) {
      if (sample.isNative) {
        all.add(sample.thread);
        lastInNativeCode = sample.thread;
      } else if (sample.thread == lastInNativeCode) {
        backInJava.add(sample.thread);
        lastInNativeCode = -1;
      }
    }
    double rounds = all.entrySet().stream().mapToInt(Multiset.Entry::getCount).max().orElse(1);
    return Maps.toMap(
        all.elementSet(),
        thread -> {
          double own = all.count(thread);
          return Math.max(1, (all.size() - own) / rounds + 1 - backInJava.count(thread) / own);
        });
  }
}
