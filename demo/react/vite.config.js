// `REACT=18 npm run build` builds the same app on React 18.
const alias = process.env.REACT === '18' ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {};

export default {
  base: './',
  resolve: { alias },
  // The aliases reach only into what is bundled.
  ssr: { noExternal: true },
};
