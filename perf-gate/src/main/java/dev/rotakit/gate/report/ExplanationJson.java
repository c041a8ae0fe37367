package dev.rotakit.gate.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Maps;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.Unit;
import dev.rotakit.gate.judge.Explanation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The profiles in {@code verdict.json}. */
final class ExplanationJson {
  private ExplanationJson() {}

  static ArrayNode format(List<Explanation> explanations) {
    ArrayNode all = JsonNodeFactory.instance.arrayNode();
    for (Explanation explanation : explanations) {
      ObjectNode json =
          all.addObject()
              .put("name", explanation.name())
              .put("unit", explanation.unit().toString());
      json.putArray("rises")
          .addAll(explanation.rises().stream().map(ExplanationJson::format).toList());
      json.putArray("calls")
          .addAll(
              explanation.calls().stream()
                  .map(call -> format(call.share()).put("depth", call.depth()))
                  .toList());
      if (!explanation.changed().isEmpty()) {
        json.set("changed", JsonFile.tree(explanation.changed()));
      }
    }
    return all;
  }

  private static ObjectNode format(Explanation.Share share) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("method", share.method())
        .put("before", share.before())
        .put("after", share.after());
  }

  static List<Explanation> read(Json all) {
    return all.elements().stream()
        .map(
            json ->
                new Explanation(
                    json.required("name").text(),
                    json.required("unit").as(Unit::parse),
                    json.required("rises").elements().stream().map(ExplanationJson::share).toList(),
                    calls(json.required("calls")),
                    new TreeMap<>(
                        Maps.transformValues(
                            json.optional("changed").map(Json::members).orElse(Map.of()),
                            Json::text))))
        .toList();
  }

  private static List<Explanation.Call> calls(Json list) {
    List<Explanation.Call> calls = new ArrayList<>();
    int deepest = 0;
    for (Json call : list.elements()) {
      int depth = (int) call.required("depth").number();
      if (depth < 0 || depth > deepest) {
        throw call.error("a call's depth is from 0 to one more than that of the call before it");
      }
      calls.add(new Explanation.Call(depth, share(call)));
      deepest = depth + 1;
    }
    return calls;
  }

  private static Explanation.Share share(Json json) {
    return new Explanation.Share(
        json.required("method").text(),
        json.required("before").number(),
        json.required("after").number());
  }
}
