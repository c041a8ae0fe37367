package dev.rotakit;

import java.io.IOException;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses among the profiles that an application and its dependencies bring as resources. */
final class ProfileResources {
  static final String NAME = "META-INF/rotakit/profile.properties";

  private ProfileResources() {}

  /** The application's own if that can be told, and else the loader's first, with a warning. */
  static @Nullable URL choose(ClassLoader loader, Scope scope) throws IOException {
    URL first = loader.getResource(NAME);
    if (first == null) {
      return null;
    }
    Map<String, URL> all = new LinkedHashMap<>(Map.of(first.toString(), first));
    Collections.list(loader.getResources(NAME)).forEach(url -> all.put(url.toString(), url));
    if (all.size() == 1) {
      return first;
    }

    // Modules come in no order, and before the class path. Null stands for the class path.
    Map<String, String> modules = modulesByProfile();
    if (modules.containsKey(first.toString())) {
      String main = System.getProperty("jdk.module.main");
      for (Map.Entry<String, URL> profile : all.entrySet()) {
        if (Objects.equals(modules.get(profile.getKey()), main)) {
          return profile.getValue();
        }
      }
    }
    all.remove(first.toString());
    scope.warnOnce(
        "Following the profile %s and not %s; -Drotakit.profile=FILE chooses one"
            .formatted(first, String.join(" or ", all.keySet())));
    return first;
  }

  private static Map<String, String> modulesByProfile() throws IOException {
    Map<String, String> modules = new HashMap<>();
    for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
      try (ModuleReader reader = module.reference().open()) {
        Optional<URI> profile = reader.find(NAME);
        if (profile.isPresent()) {
          modules.put(profile.get().toURL().toString(), module.name());
        }
      }
    }
    return modules;
  }
}
