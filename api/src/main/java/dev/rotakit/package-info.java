/**
 * Rotate with {@link dev.rotakit.Rotator}; add a {@link dev.rotakit.RotationAlgorithm}.
 *
 * <p>The rest shares this package, since a class path exports every class that is public.
 *
 * <pre>
 * public     Rotator, RotationAlgorithms and Moves, for applications
 *            RotationAlgorithm, RawArrayRotation and Sequence, for plugins
 * discovery  Scopes finds the Scope of a class loader, which keeps its Catalog of algorithms
 * profiles   ProfileSource finds the text, among ProfileResources; ProfileParser reads it;
 *            Profile chooses by it
 * arrays     Ranges checks the arguments; ObjectArraySequence, and the typed classes that
 *            the build makes from src/main/templates, on ChunkedSequence and PooledSequence
 * vectors    VectorApi gives the typed classes its calls, where internal.VectorUse allows
 * buffers    Buffers, RecordSequence
 * lists      Lists chooses among ListSequence, SequentialLists, UnknownList and
 *            CopyOnWriteLists, which asks CopyOnWriteView what is under the JDK's wrappers
 * scratch    ScratchPool lends an array as a Lease
 * counting   CountingSequence, behind Moves
 * the JIT    PerTypeCopies loads a SelfContainedClass once for each kind of sequence
 * </pre>
 */
@NullMarked
package dev.rotakit;

import org.jspecify.annotations.NullMarked;
