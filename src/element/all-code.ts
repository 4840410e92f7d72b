import type { ChartPlugin } from '../engine/plugin.js';
import { Interaction } from '../input/interaction.js';
import { STACK } from '../render/painter.js';
import * as stack from '../render/stack.js';
import { joinChildren } from '../render/svg-join.js';
import { JOIN } from '../render/svg-patch.js';
import { Transition } from './animation/transition.js';
import { provideInteraction } from './interaction.js';
import { ChartLink } from './link/chart-link.js';
import { LINK } from './link/membership.js';
import { SLOW_DRAGS, TRANSITION } from './render-scheduler.js';
import { SlowDrags } from './slow-drags.js';
import { RESTORE } from './view-state/keeper.js';
import { restoreView } from './view-state/restore.js';

/** For a build that holds all of the element's own code from the start, so that nothing waits for it. */
export function provideAllCode(base: readonly ChartPlugin[]): void {
  for (const plugin of base) void plugin.loadGestures?.();
  provideInteraction(Interaction);
  JOIN.code = joinChildren;
  STACK.code = stack;
  TRANSITION.code = Transition;
  SLOW_DRAGS.code = SlowDrags;
  RESTORE.code = restoreView;
  LINK.code = ChartLink;
}
