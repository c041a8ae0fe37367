package dev.rotakit.gate.code;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** What the JDK may call on an object, though no code of the build calls it. */
final class JdkTypes {
  private static final Map<String, Optional<Set<String>>> SIGNATURES = new ConcurrentHashMap<>();

  private JdkTypes() {}

  /** Of the methods that a subtype can override. Empty if the JDK has no such type. */
  static Optional<Set<String>> overridable(String name) {
    return SIGNATURES.computeIfAbsent(name, JdkTypes::read);
  }

  private static Optional<Set<String>> read(String name) {
    try {
      Class<?> type =
          Class.forName(name.replace('/', '.'), false, ClassLoader.getPlatformClassLoader());
      return Optional.of(
          Stream.concat(
                  Stream.of(type.getMethods()),
                  Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                      .flatMap(each -> Stream.of(each.getDeclaredMethods())))
              .map(method -> method.getName() + Type.getMethodDescriptor(method))
              .collect(Collectors.toSet()));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }
}
