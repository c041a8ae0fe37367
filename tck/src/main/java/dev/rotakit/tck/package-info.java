/**
 * The rules that every plugin must pass. Start at {@link dev.rotakit.tck.RotationAlgorithmTck}.
 *
 * <p>All of the kit is one package, since a class that another package used would be public for
 * good.
 *
 * <pre>
 * public       RotationAlgorithmTck (JUnit), Conformance (any other caller), Rule
 * order        Stages runs the checks on a Subject, under a Watchdog, as far as Depth says
 * outcome      a check throws a Violation, and Findings keeps the smallest for each rule
 * checks       Survey, and every class whose name ends in Check; each names its rules
 * workers      WorkerChecks runs the Worker…Checks on the inputs that Thresholds finds. They steer
 *              a SharedCall, which holds Operations until ThreadStates says that all has settled,
 *              at the locations that AccessHistory shows to be shared
 * instruments  every class whose name ends in Sequence: storage that watches an algorithm
 *              RawPath, Specimen, Values, ArrayKind: real arrays with known contents
 *              Growth (allocation), FreshLoader (static state), SlotSet (scratch written)
 * inputs       Input, with its Setting and Scratch; Inputs are fixed, RandomInputs seeded
 * </pre>
 *
 * <p>The kit holds a plugin's operations back, and does not trace its locks. A hold works with any
 * way of waiting, and needs no agent.
 */
@NullMarked
package dev.rotakit.tck;

import org.jspecify.annotations.NullMarked;
