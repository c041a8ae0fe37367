package dev.rotakit.tck;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether two objects surely hold the same, field by field. What cannot be read may differ. */
final class SameState {
  private final IdentityHashMap<Object, Object> compared = new IdentityHashMap<>();

  private SameState() {}

  static boolean of(Object one, Object other) {
    try {
      return new SameState().holds(one, other);
    } catch (IllegalAccessException | InaccessibleObjectException e) {
      return false;
    }
  }

  /** A plugin's own {@code equals} may look at less, so only the JDK's is asked. */
  @SuppressWarnings("ReferenceEquality")
  private boolean holds(@Nullable Object one, @Nullable Object other)
      throws IllegalAccessException {
    if (one == other || one == null || other == null || one.getClass() != other.getClass()) {
      return one == other;
    }
    if (one.getClass().getClassLoader() == null || one.getClass().isArray()) {
      return Objects.deepEquals(one, other);
    }
    if (compared.put(one, other) == other) {
      return true;
    }
    for (Class<?> type = one.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          if (!holds(field.get(one), field.get(other))) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
