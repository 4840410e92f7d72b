// The edits that a click on a legend makes.
import { type Change, set } from '../../../entries/plugin.js';
import type { Entry } from './entries.js';
import type { Owner } from './owners.js';

export type Action = 'toggle' | 'toggleothers' | false;

const isShown = ({ settings }: Owner): boolean => settings.visible === true;

function show(owners: Owner[], wanted: (owner: Owner) => boolean): Change[] {
  return owners
    .filter((owner) => isShown(owner) !== wanted(owner))
    .map((owner) => set(`${owner.path}.visible`, wanted(owner) || 'legendonly'));
}

/** The owners that go with an entry: its whole legend group, or its own alone. */
export function companionsOf({ owner }: Entry, all: Owner[], wholeGroup: boolean): Owner[] {
  const { legendgroup } = owner.settings;
  return all.filter(
    (other) => other.path === owner.path || (wholeGroup && legendgroup && other.settings.legendgroup === legendgroup),
  );
}

/** `toggleothers` shows the chosen alone among `peers`, or all of those again when they are alone already. */
export function toggleOwners(action: Action, chosen: Owner[], peers: Owner[], shown = chosen.some(isShown)): Change[] {
  if (action !== 'toggleothers') return action ? show(chosen, () => !shown) : [];
  const mine = new Set(chosen);
  const listedGroups = new Set(
    peers.filter(({ settings }) => settings.showlegend).map(({ settings }) => settings.legendgroup),
  );
  // What has no entry could not be brought back by a click, so it stays.
  const others = peers.filter(
    (peer) =>
      !mine.has(peer) &&
      (peer.settings.showlegend || (peer.settings.legendgroup && listedGroups.has(peer.settings.legendgroup))),
  );
  const alone = !others.some(isShown);
  return show([...chosen, ...others], (owner) => mine.has(owner) || alone || !shown);
}

export function toggleLabel(action: Action, label: string, all: string[], hidden: string[]): Change[] {
  const others = all.filter((other) => other !== label);
  const gone = new Set(hidden);
  const toggled = gone.has(label) ? hidden.filter((other) => other !== label) : [...hidden, label];
  const isolated = others.every((other) => gone.has(other)) ? [] : others;
  return action ? [set('layout.hiddenlabels', action === 'toggle' ? toggled : isolated)] : [];
}
