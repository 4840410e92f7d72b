import vue from '@vitejs/plugin-vue';

// Only the bare tag needs `isCustomElement`.
export default {
  base: './',
  plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag === 'plot-figure' } } })],
};
