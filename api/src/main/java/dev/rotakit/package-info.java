/**
 * Rotate with {@link dev.rotakit.Rotator}; add a {@link dev.rotakit.RotationAlgorithm}.
 *
 * <p>The rest shares this package, since a class path exports every class that is public.
 *
 * <pre>
 * public     Rotator, RotationAlgorithms and Moves, for applications
 *            RotationAlgorithm, RawArrayRotation and Sequence, for plugins
 * discovery  Scopes finds the Scope of a class loader, which keeps the Catalog that a Scan fills
 * profiles   ProfileSource finds the text, among ProfileResources; ProfileParser reads it;
 *            Profile chooses by it
 * arrays     Ranges checks the arguments; ObjectSwaps, ObjectArraySequence, and the typed
 *            classes from src/main/templates, on ChunkedSequence and PooledSequence
 * vectors    VectorApi gives the typed classes its calls, where internal.VectorUse allows
 *            and once a VectorWarmUp has ended
 * buffers    Buffers, RecordSequence
 * lists      Lists chooses among ListSequence, LinkedLists, CopyOnWriteLists and the JDK, for
 *            which SynchronizedLists takes the lock
 * scratch    ScratchPool lends an array as a Lease; LentScratch does so for records and segments
 * counting   CountingSequence, behind Moves
 * the JIT    PerTypeCopies loads a SelfContainedClass once for each kind of sequence
 * </pre>
 *
 * <p>Typed code is stamped out of templates: the JIT needs a class for each type of array or list,
 * and the logic should exist once. Short ranges go straight to that code, since the way to an
 * algorithm takes longer than rotating a few elements.
 *
 * <p>Scratch comes from a small pool and not from thread-locals, so that memory does not grow with
 * the number of threads. A list of an unknown class gets the calls that {@code Collections.rotate}
 * makes, since lists in the wild are tested against those.
 */
@NullMarked
package dev.rotakit;

import org.jspecify.annotations.NullMarked;
