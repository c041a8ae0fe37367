package dev.rotakit.gate.io;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks up the constants that users name, in any letter case and any locale. */
public final class Names {
  private Names() {}

  public static String of(Enum<?> constant) {
    return fold(constant.name()).replace('_', '-');
  }

  public static String fold(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  public static <E extends Enum<E>> Optional<E> find(Class<E> type, String text) {
    return Stream.of(type.getEnumConstants())
        .filter(constant -> of(constant).equals(fold(text)))
        .findFirst();
  }

  public static <E extends Enum<E>> E parse(Class<E> type, String what, String text) {
    return find(type, text)
        .orElseThrow(
            () ->
                new BadInput(
                    "unknown "
                        + what
                        + " '"
                        + text
                        + "'; known: "
                        + Stream.of(type.getEnumConstants())
                            .map(Names::of)
                            .collect(Collectors.joining(", "))));
  }
}
