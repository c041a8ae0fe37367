import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.Rotator;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;

/** Keeps a shrinker from dropping what the example does not call, and prints a line of results. */
public final class EveryContainer {
  private EveryContainer() {}

  public static void main(String[] args) {
    for (RotationAlgorithm algorithm : RotationAlgorithms.all()) {
      Rotator r = Rotator.of(algorithm);
      boolean[] flags = {true, false, false};
      byte[] bytes = {1, 2, 3, 4, 5, 6};
      char[] chars = {'a', 'b', 'c'};
      double[] doubles = {1, 2, 3};
      String[] strings = {"a", "b", "c"};
      List<String> indexed = new ArrayList<>(List.of(strings));
      List<String> linked = Collections.synchronizedList(new LinkedList<>(indexed));
      r.rotateLeft(flags, 1);
      r.rotateLeft(bytes, 1);
      r.rotateRecordsLeft(ByteBuffer.wrap(bytes), 2, 1);
      r.rotateLeft(CharBuffer.wrap(chars), 1);
      r.rotateLeft(doubles, 1);
      r.rotateLeft(strings, 1);
      r.rotateLeft(indexed, 1);
      r.rotateLeft(linked, 1);
      Object[] all = {algorithm.name(), flags, bytes, chars, doubles, strings, indexed, linked};
      System.out.println(Arrays.deepToString(all));
    }
  }
}
