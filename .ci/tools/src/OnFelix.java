import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;

/** Usage: {@code OnFelix MAIN_CLASS BUNDLE...}. Runs a class of the last bundle. */
final class OnFelix {
  private OnFelix() {}

  public static void main(String[] args) throws Exception {
    Framework felix =
        new FrameworkFactory()
            .newFramework(Map.of("org.osgi.framework.storage.clean", "onFirstInit"));
    felix.start();
    try {
      Bundle last = felix;
      for (String jar : List.of(args).subList(1, args.length)) {
        last = felix.getBundleContext().installBundle(Path.of(jar).toUri().toString());
      }
      last.start();
      last.loadClass(args[0]).getMethod("main", String[].class).invoke(null, (Object) args);
    } finally {
      felix.stop();
      felix.waitForStop(0);
    }
  }
}
