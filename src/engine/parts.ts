// Calls the hooks of components and coordinate systems. One that throws spoils only its own plugin.
import type { Component, LayoutPart } from './component.js';
import type { Coordinates } from './coordinates.js';
import { guarded } from './guard.js';
import type { PartStates, Plot, Workspace } from './plot.js';

type Answers<A> = readonly A[] | A | undefined | void;

function gather<Part, A>(plot: Workspace, parts: readonly Part[], ask: (part: Part) => Answers<A>): A[] {
  let answers: A[] = [];
  for (const part of parts) {
    const answer = guarded(plot, 'layout', () => ask(part));
    if (answer !== undefined && answer !== null) answers = answers.concat(answer as A);
  }
  return answers;
}

/** All that the figure's components answer. */
export const askComponents = <A>(plot: Workspace, ask: (component: Component) => Answers<A>): A[] =>
  gather(plot, plot.plugins.components, ask);

function askPlaced<Part extends LayoutPart, A>(
  plot: Plot,
  parts: readonly Part[],
  ask: (part: Part, placed: unknown) => Answers<A>,
): A[] {
  const { placedParts } = plot;
  return gather(plot, parts, (part) =>
    placedParts.has(part.name) ? ask(part, placedParts.get(part.name)) : undefined,
  );
}

/** All that the coordinate systems answer, each given its own placed state. */
export const askCoordinates = <A>(plot: Plot, ask: (coordinates: Coordinates, placed: unknown) => Answers<A>): A[] =>
  askPlaced(plot, plot.plugins.coordinates, ask);

/** The same for the coordinate systems and then the components. */
export const askParts = <A>(plot: Plot, ask: (part: Coordinates | Component, placed: unknown) => Answers<A>): A[] =>
  askPlaced(plot, plot.plugins.parts, ask);

/** Takes each part that has come so far through one more stage. `next` is filled as it goes, so a part sees earlier ones. */
export function advanceParts(
  plot: Workspace,
  states: PartStates | undefined,
  next: Map<string, unknown>,
  step: (part: LayoutPart, state: unknown) => unknown,
): void {
  for (const part of plot.plugins.parts) {
    if (states && !states.has(part.name)) continue;
    guarded(plot, 'layout', () => next.set(part.name, step(part, states?.get(part.name))));
  }
}
