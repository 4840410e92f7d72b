import { msg } from '../../../entries/plugin.js';
import { defineSceneTrace } from '../../coordinates/scene/trace.js';
import { ISO_FIELDS, isoAttributes } from './attributes.js';
import { isoHooks } from './type.js';

export const isosurface = defineSceneTrace({
  ...isoHooks,
  name: 'isosurface',
  attributes: isoAttributes,
  editor: {
    charts: [
      { label: msg('Isosurface'), icon: 'M12 3a9 9 0 1 0 .01 0M12 8a4 4 0 1 0 .01 0M3 12c2 5 16 5 18 0', group: '3d' },
    ],
    roles: { amount: 'value' },
    styleFields: ISO_FIELDS,
  },
});
