import fs from 'node:fs';

/** The plugin as a classic script. It takes the package from the global that plot-figure.min.js defines. */
const script = {
  build: {
    outDir: 'dist/browser',
    emptyOutDir: false,
    lib: { entry: 'src/register.ts', formats: ['iife'], name: 'Rug', fileName: () => 'rug.js' },
    rollupOptions: {
      external: ['plot-figure', 'plot-figure/plugin'],
      output: { globals: { 'plot-figure': 'PlotFigure', 'plot-figure/plugin': 'PlotFigure.plugin' } },
    },
  },
  plugins: [
    {
      name: 'copy-the-scripts',
      closeBundle() {
        for (const file of ['plot-figure.min.js', 'plot-editor.min.js'])
          fs.copyFileSync(`node_modules/plot-figure/dist/${file}`, `dist/browser/${file}`);
      },
    },
  ],
};

export default ({ mode }) => (mode === 'script' ? script : {});
