/**
 * Turns a git checkout into builds. Nothing else knows of git or of build tools.
 *
 * <p>Both sides are built alike, from clean, in copies. In the user's folder, whatever an earlier
 * build had left would hide a change.
 *
 * <p>Today's benchmarks are compiled again for the baseline. A class file holds the constants of
 * the code that it was compiled against, and would hide a change to them.
 *
 * <p>A commit is exported through an index of ours. A worktree would be registered in the user's
 * repository, and stay there after a kill.
 */
@NullMarked
package dev.rotakit.gate.checkout;

import org.jspecify.annotations.NullMarked;
