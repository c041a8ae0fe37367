package dev.rotakit.gate.rotations.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.ElementType;
import dev.rotakit.internal.AlgorithmSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetsFileTest {
  private static final String PLAIN =
      """
      {"version": 1, "budgets": [
        {"algorithm": "trinity", "types": ["int"], "sizes": ["64KiB"],
         "reference": "guava", "maxRatio": 0.4}]}
      """;

  @TempDir Path folder;

  private List<BudgetsFile.Budget> read(byte[] bytes) throws IOException {
    return BudgetsFile.read(
        Files.write(folder.resolve("b.json"), bytes), name -> AlgorithmSpec.parse(name).toString());
  }

  @Test
  void theCommittedBudgetsCoverEveryBuiltInAndType() {
    List<Cell> cells =
        BudgetsFile.read(
                BudgetsFile.around(Path.of("")).orElseThrow(),
                name -> AlgorithmSpec.parse(name).toString())
            .stream()
            .map(BudgetsFile.Budget::cell)
            .toList();
    assertThat(cells)
        .map(cell -> cell.algorithm().replaceFirst(":.*", ""))
        .containsAll(RotationAlgorithms.all().stream().map(RotationAlgorithm::name).toList());
    assertThat(cells)
        .map(Cell::type)
        .containsAll(ElementType.USUAL.stream().filter(type -> !type.isContainer()).toList());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true,de", "UTF-16LE,true,tr", "UTF-16BE,true,tr", "UTF-16LE,false,de"})
  void howAFileWasSavedMakesNoDifference(String charset, boolean mark, String language)
      throws IOException {
    String casual =
        """
        // Größen
        {"VERSION": 1, "Budgets": [ /* one */
          {"ALGORITHM": "TRINITY", "types": ["INT",], "SIZES": ["64k", "64 KiB", "64KIB", 65536],
           "reference": "Guava", "MAXRATIO": 0.4,},]}
        """
            .replace("\n", "\r\n");
    List<BudgetsFile.Budget> expected = read(PLAIN.getBytes(UTF_8));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertThat(read(((mark ? "\ufeff" : "") + casual).getBytes(charset))).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "maxRatio|maxRation|line 3, at /budgets/0/maxRation: unknown key",
        "0.4|\"0,4\"|line 3, at /budgets/0/maxRatio: expected a number",
        "0.4|-1|above 0",
        "0.4|null|is null",
        "0.4|\"NaN\"|above 0",
        "0.4|0.4, \"MAXRATIO\": 9|given twice",
        "0.4|0.4, \"maxRatio\": 9|Duplicate",
        "\"int\"|\"object\"|matches nothing",
        "[\"int\"]|[]|matches nothing",
        "\"int\"|\"integer\"|at /budgets/0/types/0: unknown type",
        "64KiB|63|at /budgets/0/sizes: 63B",
        "64KiB|65.536|not a size",
        ": 1|: 2|format version 2",
        "\"reference\": \"guava\",|''|go together",
        "\"reference\": \"guava\", \"maxRatio\": 0.4|''|no limit",
        "}]}|}|truncated"
      })
  void aMistakeIsNamedWithItsPlace(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(PLAIN.replace(right, wrong).getBytes(UTF_8)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("b.json, line ")
        .hasMessageContaining(message);
  }
}
