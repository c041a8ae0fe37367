package dev.rotakit.gate.rotations.timing;

import dev.rotakit.gate.rotations.Cell;
import dev.rotakit.gate.rotations.driver.Driver;
import dev.rotakit.gate.rotations.plan.Side;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** The builds of a fork. Each contender has a loader to itself, and so its own JIT profiles. */
final class Drivers {
  private final Map<Object, Driver> drivers = new HashMap<>();
  private final Map<Object, ObjIntConsumer<Object>> rotations = new HashMap<>();

  Driver of(Side side) {
    return drivers.computeIfAbsent(
        side.seesOneType() ? withType(side) : side.contender(), unused -> Driver.of(side.build()));
  }

  ObjIntConsumer<Object> rotation(Side side) {
    Cell cell = side.cell();
    return rotations.computeIfAbsent(
        withType(side),
        unused -> of(side).rotation(Cell.spec(cell.algorithm()), cell.type().toString()));
  }

  private static Object withType(Side side) {
    return List.of(side.contender(), side.cell().type());
  }
}
