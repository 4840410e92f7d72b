import { boolean, fraction, msg } from '../../../entries/plugin.js';
import { opacityScaleAttributes, opacityScaleDefaults } from '../../coordinates/scene/colors.js';
import { defineSceneTrace } from '../../coordinates/scene/trace.js';
import { ISO_FIELDS, isoAttributes, type IsoTrace } from '../isosurface/attributes.js';
import { type IsoCalc, isoHooks } from '../isosurface/type.js';

export const volume = defineSceneTrace<IsoTrace & { opacityscale: unknown }, IsoCalc>({
  ...isoHooks,
  name: 'volume',
  attributes: { ...isoAttributes, ...opacityScaleAttributes, spaceframe: { show: boolean(false), fill: fraction(1) } },
  defaults(trace, context) {
    isoHooks.defaults(trace, context);
    opacityScaleDefaults(trace, context);
  },
  editor: {
    charts: [{ label: msg('Volume'), icon: 'M12 2l9 5v10l-9 5-9-5V7zM12 8a4 4 0 1 0 .01 0', group: '3d' }],
    roles: { amount: 'value' },
    styleFields: ISO_FIELDS,
  },
});
