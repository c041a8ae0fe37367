/** Which benchmarks a class path has, and what defines each. Nothing here runs their code. */
@NullMarked
package dev.rotakit.gate.benchmarks.list;

import org.jspecify.annotations.NullMarked;
