package dev.rotakit.gate;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Starts many JVMs or simulates many runs, so a plain {@code mvn verify} leaves it to CI. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "rotakit.slowTests", matches = "true")
public @interface Slow {}
