package dev.rotakit.gate.plan;

import dev.rotakit.gate.io.Names;
import java.util.Optional;

/** What we measure against. They are called directly, with none of our code in between. */
public enum Reference {
  GUAVA,
  COMMONS_LANG,
  COLLECTIONS_ROTATE,
  COPY_IDIOM,
  MEMMOVE;

  public static Optional<Reference> find(String name) {
    return Names.find(Reference.class, name);
  }

  /** True for every algorithm that is not a reference. */
  public static boolean canRotate(String name, ElementType type) {
    return find(name).map(reference -> reference.supports(type)).orElse(true);
  }

  private boolean supports(ElementType type) {
    return switch (type) {
      case OBJECT -> this != GUAVA;
      case RECORD16 -> this != COLLECTIONS_ROTATE;
      case ARRAY_LIST -> this == COLLECTIONS_ROTATE;
      case DIRECT_BYTE -> false;
      default -> true;
    };
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
