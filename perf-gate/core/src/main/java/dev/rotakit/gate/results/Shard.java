package dev.rotakit.gate.results;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.rotakit.gate.io.BadInput;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Part {@code index} of {@code count}, from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,3})/([1-9]\\d{0,3})");

  @JsonCreator
  public static Shard parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches() || Integer.parseInt(form.group(1)) > Integer.parseInt(form.group(2))) {
      throw new BadInput("'" + text + "' is not a shard; write i/n with 1 <= i <= n");
    }
    return new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
  }

  public <T> List<T> select(List<T> all) {
    if (count > all.size()) {
      throw new BadInput(
          "cannot make " + count + " shards of this run; use fewer shards, at most " + all.size());
    }
    return selectAny(all);
  }

  /** As {@link #select}, but a shard may come away empty. */
  public <T> List<T> selectAny(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(all::get)
        .toList();
  }

  @JsonValue
  @Override
  public String toString() {
    return index + "/" + count;
  }
}
