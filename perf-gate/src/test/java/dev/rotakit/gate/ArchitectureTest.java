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
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the code to the diagram in docs/architecture.md, which it reads. */
class ArchitectureTest {
  private static final String ROOT = "dev.rotakit.gate";
  private static final Path PAGE = Path.of("../docs/architecture.md");

  /** A package, then two spaces or more and what it holds. */
  private static final Pattern ROW = Pattern.compile("(?m)^[│ ] +([a-z.]+)  +\\S");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** From the top down. */
  private static List<String> packagesIn(String from, String to) throws IOException {
    String page = Files.readString(PAGE);
    int start = page.indexOf(from);
    return ROW.matcher(page.substring(start, page.indexOf(to, start)))
        .results()
        .map(row -> ROOT + "." + row.group(1))
        .toList();
  }

  @Test
  void theDiagramHasEveryPackageAndEachUsesOnlyThoseBelowIt() throws IOException {
    List<String> drawn = packagesIn("┌─ commands", "```");
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getPackageName)
                .distinct()
                .filter(name -> !name.equals(ROOT) && !name.endsWith("jmh_generated")))
        .containsExactlyInAnyOrderElementsOf(drawn);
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
  void theHarnessNeedsNoLibraryButJmh() {
    String harness = ROOT + ".jmh.harness";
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

  @Test
  void theLowerHalfKnowsNothingOfRotation() throws IOException {
    noClasses()
        .that()
        .resideInAnyPackage(packagesIn("├─ any project", "```").toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.rotakit",
            "dev.rotakit.internal..",
            "dev.rotakit.plugins..",
            "dev.rotakit.tck..",
            ROOT + ".rotation..",
            ROOT + ".fork..")
        .check(CLASSES);
  }
}
