package dev.rotakit.gate;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the code to the diagram in docs/architecture.md, which it reads. */
class ArchitectureTest {
  private static final String ROOT = "dev.rotakit.gate";
  private static final Path PAGE = Path.of("../../docs/architecture.md");

  /** A module's name, or a package with what it holds. */
  private static final Pattern ROW = Pattern.compile("(?m)^(?:[┌├]─ (\\w+)|│ +([a-z.]+)  +\\S)");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** The module of each package, from the top down. */
  private static Map<String, String> diagram() throws IOException {
    Map<String, String> modules = new LinkedHashMap<>();
    String module = "";
    for (MatchResult row : ROW.matcher(Files.readString(PAGE)).results().toList()) {
      if (row.group(1) != null) {
        module = row.group(1);
      } else {
        modules.put(ROOT + "." + row.group(2), module);
      }
    }
    return modules;
  }

  @Test
  void theDiagramHasEveryPackageInItsModule() throws IOException {
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getPackageName)
                .distinct()
                .filter(name -> !name.equals(ROOT) && !name.endsWith("jmh_generated")))
        .containsExactlyInAnyOrderElementsOf(diagram().keySet());
    diagram()
        .forEach(
            (name, module) ->
                assertThat(
                        Path.of(
                            "..",
                            module,
                            "src/main/java",
                            name.replace('.', '/'),
                            "package-info.java"))
                    .exists());
  }

  @Test
  void eachPackageUsesOnlyThoseBelowIt() throws IOException {
    List<String> drawn = List.copyOf(diagram().keySet());
    for (int row = 1; row < drawn.size(); row++) {
      noClasses()
          .that()
          .resideInAPackage(drawn.get(row))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(drawn.subList(0, row).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(type -> !type.getName().matches(".*(package-info|jmh_generated).*"))
                .map(JavaClass::getSimpleName))
        .doesNotHaveDuplicates();
  }

  @Test
  void theHarnessNeedsNoLibraryButJmh() {
    String harness = ROOT + ".benchmarks.harness";
    noClasses()
        .that()
        .resideInAPackage(harness)
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            harness,
            "java..",
            "jdk.jfr",
            "com.sun.management",
            "org.openjdk.jmh..",
            "org.jspecify..",
            "")
        .check(CLASSES);
  }

  @Test
  void theExtensionNeedsNoLibraryButMavenAndHasNoNestedClass() {
    String extension = ROOT + ".checkout.maven";
    noClasses()
        .that()
        .resideInAPackage(extension)
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            extension,
            "java..",
            "org.apache.maven..",
            "org.eclipse.aether..",
            "org.codehaus.plexus..",
            "org.jspecify..",
            "")
        .orShould()
        .beNestedClasses()
        .check(CLASSES);
  }
}
