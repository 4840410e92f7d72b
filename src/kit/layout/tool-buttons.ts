// Buttons that several coordinate systems offer. The tool bar shows each once.
import { set } from '../../core/figure/changes.js';
import type { GestureContext, ToolButton } from '../../engine/gestures.js';
import type { Plot } from '../../engine/plot.js';

type Look = Pick<ToolButton, 'name' | 'aliases' | 'group' | 'title' | 'icon' | 'usual'>;

/** A button that sets an attribute of the layout, and is pressed while the attribute has that value. */
export function modeButton(
  plot: Plot,
  host: GestureContext,
  attribute: 'dragmode' | 'hovermode',
  value: string | false,
  look: Look,
): ToolButton {
  return {
    ...look,
    pressed: plot.layout[attribute] === value,
    run: () => host.apply([set(`layout.${attribute}`, value)], 'tool'),
  };
}

export const zoomToolButton = (plot: Plot, host: GestureContext, usual: boolean): ToolButton =>
  modeButton(plot, host, 'dragmode', 'zoom', {
    name: 'zoom2d',
    group: 'navigate',
    title: plot.locale.t('Zoom'),
    icon: 'M7 2a5 5 0 1 0 .01 0M10.6 10.6L14 14',
    usual,
  });

export const panToolButton = (plot: Plot, host: GestureContext, usual: boolean): ToolButton =>
  modeButton(plot, host, 'dragmode', 'pan', {
    name: 'pan2d',
    group: 'navigate',
    title: plot.locale.t('Pan'),
    icon: 'M8 1v14M1 8h14M6 3l2-2 2 2M6 13l2 2 2-2M3 6L1 8l2 2M13 6l2 2-2 2',
    usual,
  });

/** Takes every coordinate system's view back to where it was before the user's gestures. */
export const resetView = (host: GestureContext): void => void host.apply(host.viewResets(), 'reset');

export const resetButton = (plot: Plot, host: GestureContext, usual: boolean): ToolButton => ({
  name: 'resetScale2d',
  group: 'view',
  title: plot.locale.t('Reset axes'),
  icon: 'M1 8l7-6 7 6M3 7v7h4v-4h2v4h4V7',
  usual,
  run: () => resetView(host),
});
