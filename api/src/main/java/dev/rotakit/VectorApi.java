package dev.rotakit;

import dev.rotakit.internal.VectorUse;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Locale;
import java.util.Map;

/**
 * The Vector API's calls for one type of array, as method handles in which vectors and masks are
 * {@code Object}s. The JIT compiles a constant handle as it would the call. No class of ours then
 * names the incubating module, so that compilers, shrinkers, OSGi and jlink need not know of it.
 */
final class VectorApi {
  private static final Map<Class<?>, String> CARRIERS =
      Map.of(boolean.class, "Byte", char.class, "Short");

  private final Class<?> array;
  private final Class<?> vector;
  private final Object species;

  /** As in {@code fromCharArray}, for the types that travel in another's vectors. */
  private final String suffix;

  VectorApi(Class<?> array) {
    this.array = array;
    Class<?> element = array.getComponentType();
    String name =
        element.getName().substring(0, 1).toUpperCase(Locale.ROOT) + element.getName().substring(1);
    vector = type(CARRIERS.getOrDefault(element, name) + "Vector");
    suffix = CARRIERS.containsKey(element) ? name + "Array" : "Array";
    try {
      species = vector.getField("SPECIES_PREFERRED").get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  int lanes() {
    return (Integer) ofSpecies("length", new Class<?>[0]);
  }

  /** From an array and an offset to a vector. */
  MethodHandle load() {
    return erased(
        handle(vector, "from" + suffix, type("VectorSpecies"), array, int.class).bindTo(species));
  }

  /** The same, with a mask after the offset. */
  MethodHandle maskedLoad() {
    return erased(
        handle(vector, "from" + suffix, type("VectorSpecies"), array, int.class, type("VectorMask"))
            .bindTo(species));
  }

  /** Takes a vector, an array and an offset. */
  MethodHandle store() {
    return erased(handle(vector, "into" + suffix, array, int.class));
  }

  /** The same, with a mask after the offset. */
  MethodHandle maskedStore() {
    return erased(handle(vector, "into" + suffix, array, int.class, type("VectorMask")));
  }

  /**
   * From a {@code long} to the mask with those bits. A handle to the species' own {@code
   * indexInRange} is an interface call, which the JIT may not inline, and then all is allocated.
   */
  MethodHandle maskOfBits() {
    return erased(
        handle(type("VectorMask"), "fromLong", type("VectorSpecies"), long.class).bindTo(species));
  }

  /**
   * From a vector to its reverse. Wide elements are moved as {@code int}s, since the API's own
   * code, which runs until the JIT replaces it, would turn every NaN into the same one.
   */
  MethodHandle reversed() {
    if (vector.equals(type("ByteVector"))
        || vector.equals(type("ShortVector"))
        || array == int[].class) {
      return erased(reversing(1));
    }
    VectorApi ints = new VectorApi(int[].class);
    MethodHandle asInts = erased(handle(vector, "reinterpretAsInts"));
    MethodHandle back =
        erased(
            handle(ints.vector, "reinterpretAs" + vector.getSimpleName().replace("Vector", "s")));
    return MethodHandles.filterReturnValue(
        MethodHandles.filterReturnValue(asInts, erased(ints.reversing(ints.lanes() / lanes()))),
        back);
  }

  /** Reverses groups of so many lanes. */
  private MethodHandle reversing(int group) {
    int[] order = new int[lanes()];
    for (int i = 0; i < order.length; i++) {
      order[i] = order.length - group * (i / group + 1) + i % group;
    }
    Object shuffle = ofSpecies("shuffleFromValues", new Class<?>[] {int[].class}, (Object) order);
    return MethodHandles.insertArguments(
        handle(vector, "rearrange", type("VectorShuffle")), 1, shuffle);
  }

  /** For the catch clause that a handle's call needs. The API throws nothing that is checked. */
  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException exception
        ? exception
        : new IllegalStateException(thrown);
  }

  private MethodHandle erased(MethodHandle call) {
    MethodType type = call.type().erase();
    int at = call.type().parameterList().indexOf(array);
    return call.asType(at < 0 ? type : type.changeParameterType(at, array));
  }

  private Object ofSpecies(String name, Class<?>[] parameters, Object... arguments) {
    try {
      return type("VectorSpecies").getMethod(name, parameters).invoke(species, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static MethodHandle handle(Class<?> owner, String name, Class<?>... parameters) {
    try {
      return MethodHandles.publicLookup().unreflect(owner.getMethod(name, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static Class<?> type(String name) {
    return Class.forName(
        ModuleLayer.boot().findModule(VectorUse.MODULE).orElseThrow(),
        VectorUse.MODULE + "." + name);
  }
}
