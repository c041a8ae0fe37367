package dev.rotakit.tck;

import dev.rotakit.Rotator;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Rules 1 and 2 through {@link Rotator}, on real storage of every type. */
final class ElementTypeCheck {
  /** Other checks have covered both paths, so a sample of the inputs does. */
  private static final int LONGEST_EXHAUSTIVE = 24;

  private static final int RANDOM_INPUTS = 20;
  private static final int MOST_ARRAY_SLOTS = 1 << 17;

  private interface Call {
    int rotate(Rotator rotator, Object array, int from, int middle, int to);
  }

  /** A view of an array, in which an element takes {@code stride} of its slots. */
  private record Storage(String name, ArrayKind kind, int stride, Call call) {}

  private ElementTypeCheck() {}

  static void run(Subject subject) {
    Random random = new Random(subject.seed());
    for (Storage storage : storages()) {
      List<Input> inputs = new ArrayList<>(Inputs.exhaustive(LONGEST_EXHAUSTIVE, Setting.USUAL));
      for (int i = 0; i < RANDOM_INPUTS; i++) {
        int longest = Math.max(1, (MOST_ARRAY_SLOTS / storage.stride) >> (i / 2));
        inputs.add(
            new Input(
                1 + random.nextInt(longest),
                1 + random.nextInt(longest),
                i % 2 == 0 ? Setting.USUAL : Setting.WHOLE));
      }
      inputs.forEach(input -> check(subject, storage, input));
    }
  }

  private static List<Storage> storages() {
    return Stream.concat(
            Stream.of(ArrayKind.values())
                .map(kind -> new Storage(kind.toString(), kind, 1, kind::rotate)),
            Stream.of(
                records(12),
                records(4100),
                new Storage("a LongBuffer", ArrayKind.LONG, 1, ElementTypeCheck::rotateBuffer),
                new Storage(
                    "a list",
                    ArrayKind.OBJECT,
                    1,
                    (r, a, f, m, t) -> r.rotateAt(Arrays.asList((Object[]) a), f, m, t))))
        .toList();
  }

  private static Storage records(int width) {
    return new Storage(
        width + "-byte records",
        ArrayKind.BYTE,
        width,
        (r, a, f, m, t) -> r.rotateRecordsAt(ByteBuffer.wrap((byte[]) a), width, f, m, t));
  }

  private static int rotateBuffer(Rotator rotator, Object array, int from, int middle, int to) {
    rotator.rotateLeft(LongBuffer.wrap((long[]) array, from, to - from), middle - from);
    return from + to - middle;
  }

  private static void check(Subject subject, Storage storage, Input shape) {
    long stride = storage.stride;
    Setting setting = shape.setting().withWidth(storage.kind.bytes);
    Input inSlots =
        new Input(
            shape.left() * stride,
            shape.right() * stride,
            setting.between(setting.before() * stride, setting.after() * stride));
    Specimen specimen = new Specimen(storage.kind, inSlots, 0);
    try {
      subject.work(
          shape.in(setting.withWidth(storage.kind.bytes * storage.stride)),
          () ->
              storage.call.rotate(
                  subject.rotator(),
                  specimen.array,
                  (int) shape.from(),
                  (int) shape.middle(),
                  (int) shape.to()));
      specimen.requireTurned(inSlots.left());
    } catch (Violation found) {
      throw found.on(" (" + storage.name + ")");
    }
  }
}
