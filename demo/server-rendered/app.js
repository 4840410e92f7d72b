// A Vue app with one chart, for the server and for the browser.
import { createSSRApp, h, ref } from 'vue';

export const FIGURE = {
  data: [{ type: 'pie', labels: ['Tea', 'Coffee'], values: [1, 3] }],
  layout: { title: { text: 'Drinks' } },
};

/** Only the server has the `tag`. Vue leaves `innerHTML` alone when it hydrates, so the browser needs no copy. */
export const createApp = (tag = '') =>
  createSSRApp({
    setup() {
      const box = ref();
      const evenOut = () => box.value.firstElementChild.restyle({ values: [[2, 2]] });
      return () => h('main', [h('div', { ref: box, innerHTML: tag }), h('button', { onClick: evenOut }, 'Even out')]);
    },
  });
