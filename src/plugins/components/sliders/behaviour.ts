import { type Behaviour, clamp, type GestureContext, type Pointer } from '../../../entries/plugin.js';
import { changesOf, choose, type Chooser } from '../controls/commands.js';

/** The part of a slider that Page Up and Page Down go. */
const PAGE = 0.1;

/** `stops` are the indices of the visible steps, spread evenly from pixel `from` to pixel `to`. */
export function sliderBehaviour(chooser: Chooser, stops: number[], from: number, to: number): Behaviour {
  const last = stops.length - 1;
  const stepAt = ({ x }: Pointer): number => stops[clamp(Math.round(((x - from) / (to - from || 1)) * last), 0, last)];
  const goTo = (host: GestureContext, step: number): void => choose(host, chooser, chooser.commands[step], step);

  return {
    press: (host, pointer) => pointer && goTo(host, stepAt(pointer)),
    drag(host) {
      let shown: number | undefined;
      const holding = (held: boolean): void => host.setView(chooser.path, held || undefined);
      holding(true);
      if (chooser.commands.some(({ method }) => method === 'animate')) host.animate([]);
      return {
        move(pointer) {
          const step = stepAt(pointer);
          if (step !== shown) host.preview(changesOf(host, chooser, chooser.commands[step], step), 'control');
          shown = step;
        },
        end(pointer) {
          holding(false);
          goTo(host, stepAt(pointer));
        },
        cancel: () => holding(false),
      };
    },
    key(host, key) {
      const page = Math.ceil(last * PAGE);
      const moves = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: page, PageDown: -page };
      const move = new Map(Object.entries({ ...moves, Home: -Infinity, End: Infinity })).get(key);
      if (move) goTo(host, stops[clamp(stops.indexOf(chooser.settings.active) + move, 0, last)]);
      return move !== undefined;
    },
  };
}
