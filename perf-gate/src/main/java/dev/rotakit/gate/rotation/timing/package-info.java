/** What runs inside a fork, and the files through which it talks to its parent. */
@NullMarked
package dev.rotakit.gate.rotation.timing;

import org.jspecify.annotations.NullMarked;
