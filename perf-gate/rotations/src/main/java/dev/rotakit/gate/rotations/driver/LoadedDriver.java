package dev.rotakit.gate.rotations.driver;

import dev.rotakit.Moves;
import dev.rotakit.RawArrayRotation;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.Rotator;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.gate.rotations.Reference;
import dev.rotakit.gate.rotations.loading.ContextLoader;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** The driver inside a build's loader. It must also run on the last release's API. */
public final class LoadedDriver implements Driver {
  private final ClassLoader loader = Rotator.class.getClassLoader();

  @Override
  public Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    ContextLoader.during(loader, () -> RotationAlgorithms.all(loader))
        .forEach(a -> names.put(a.name(), a.getClass().getName()));
    return names;
  }

  @Override
  public List<String> problems() {
    return ContextLoader.during(loader, () -> RotationAlgorithms.problems(loader));
  }

  private RotationAlgorithm find(String spec) {
    return ContextLoader.during(loader, () -> RotationAlgorithms.named(spec, loader));
  }

  @Override
  public ObjIntConsumer<Object> rotation(String spec, String typeName) {
    ElementType type = ElementType.parse(typeName);
    Optional<Reference> reference = Reference.find(spec);
    if (reference.isPresent()) {
      return References.rotation(reference.get(), type);
    }
    Rotator r =
        spec.equals(Cell.FOLLOWS_PROFILE)
            ? ContextLoader.during(loader, Rotator::preferred)
            : Rotator.of(find(spec));
    int width = type.bytes;
    return switch (type) {
      case BOOLEAN -> (a, k) -> r.rotateLeft((boolean[]) a, k);
      case BYTE -> (a, k) -> r.rotateLeft((byte[]) a, k);
      case CHAR -> (a, k) -> r.rotateLeft((char[]) a, k);
      case SHORT -> (a, k) -> r.rotateLeft((short[]) a, k);
      case INT -> (a, k) -> r.rotateLeft((int[]) a, k);
      case LONG -> (a, k) -> r.rotateLeft((long[]) a, k);
      case FLOAT -> (a, k) -> r.rotateLeft((float[]) a, k);
      case DOUBLE -> (a, k) -> r.rotateLeft((double[]) a, k);
      case OBJECT -> (a, k) -> r.rotateLeft((Object[]) a, k);
      case RECORD16 -> (a, k) -> r.rotateRecordsLeft((ByteBuffer) a, width, k);
      case DIRECT_BYTE -> (a, k) -> r.rotateLeft((ByteBuffer) a, k);
      case ARRAY_LIST, AS_LIST, LINKED_LIST -> (a, k) -> r.rotateLeft((List<?>) a, k);
      case MERGE_SORT -> new MergeSort(r::rotateAt)::shuffleAndSort;
    };
  }

  @Override
  public ExactCosts.Probe probe(String spec, long length, long shift, int elementBytes) {
    return Prober.probe(find(spec), length, shift, elementBytes);
  }

  @Override
  public long moves(String spec, int length, int[] shifts, int elementBytes) {
    RotationAlgorithm algorithm = find(spec);
    return IntStream.of(shifts)
        .mapToLong(k -> Moves.count(algorithm, length, k, elementBytes).total())
        .sum();
  }

  @Override
  public boolean hasRawPath(String spec) {
    return Cell.isAlgorithm(spec) && find(spec) instanceof RawArrayRotation;
  }
}
