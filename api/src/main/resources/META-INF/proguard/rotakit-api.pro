# ServiceLoader finds the interface and its providers by name, and builds them by reflection.
-keep interface dev.rotakit.RotationAlgorithm { *; }
-keep class * implements dev.rotakit.RotationAlgorithm { public <init>(); }

# An algorithm is copied for each element type only if it names no classes but this package's,
# and a copy can reach only the public ones.
-keep public class dev.rotakit.* { public *; }
-keeppackagenames dev.rotakit

# Reached through variable handles, whose calls ProGuard does not rename.
-keep class dev.rotakit.Lease { int taken; java.lang.ref.WeakReference owner; }

# The annotations are not needed at run time.
-dontwarn org.jspecify.annotations.**

# Android lacks these, and then does without vectors.
-dontwarn java.lang.Module*
