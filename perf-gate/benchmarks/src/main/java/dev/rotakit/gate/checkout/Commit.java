package dev.rotakit.gate.checkout;

import com.google.common.base.Ascii;

/** One commit of the user's history. */
public record Commit(String id, String subject) {
  public String shortId() {
    return id.substring(0, Math.min(id.length(), 9));
  }

  @Override
  public String toString() {
    return "%s \"%s\"".formatted(shortId(), Ascii.truncate(subject, 80, "..."));
  }
}
