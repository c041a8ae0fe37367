package dev.rotakit.gate.rotations;

import dev.rotakit.gate.io.Names;
import java.util.Optional;

/** What we measure against. They are called directly, as a user would call them. */
public enum Reference {
  GUAVA,
  COMMONS_LANG,
  COLLECTIONS_ROTATE,
  COPY_IDIOM,
  MEMMOVE,
  /** Ours, but as it is written without a constant: it looks the algorithm up on each call. */
  ONE_LINER;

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
      case RECORD16 -> this != COLLECTIONS_ROTATE && this != ONE_LINER;
      case ARRAY_LIST, AS_LIST, LINKED_LIST -> this == COLLECTIONS_ROTATE;
      case MERGE_SORT -> this == GUAVA || this == COMMONS_LANG || this == COPY_IDIOM;
      case DIRECT_BYTE -> false;
      default -> true;
    };
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
