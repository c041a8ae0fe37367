import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import com.example.bridge.Bridge;
import dev.rotakit.Rotator;
import org.junit.jupiter.api.Test;

/** Reaches the plugin only as an application does, and so only through its per-type copy. */
class ThroughRotatorTest {
  @Test
  void rotates() {
    int[] a = {1, 2, 3, 4};
    Rotator.of(new Bridge()).rotateLeft(a, 2);
    assertArrayEquals(new int[] {3, 4, 1, 2}, a);
  }
}
