# ServiceLoader finds the interface and its providers by name, and builds them by reflection.
-keep interface dev.rotakit.RotationAlgorithm { *; }
-keep class * implements dev.rotakit.RotationAlgorithm { public <init>(); }

# An algorithm is copied for each element type only if it names no classes but this package's,
# and a copy can reach only the public ones.
-keep public class dev.rotakit.* { public *; }
-keeppackagenames dev.rotakit

# Reached by their names.
-keep class dev.rotakit.Lease { int taken; }
-keepclassmembers class dev.rotakit.*VectorRanges { void swapEnds(...); }

# The annotations are not needed at run time.
-dontwarn org.jspecify.annotations.**

# Android lacks these, and then does without vectors.
-dontwarn java.lang.Module*
