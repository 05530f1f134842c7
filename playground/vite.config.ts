/** Builds the page into dist/playground, with the licences of what it bundles. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vite';

const DIST = fileURLToPath(new URL('../dist', import.meta.url));
const PACKAGE_FOLDER = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** The worker holds copies of other packages, and their licences must travel with it. Vite lists only the page's. */
function licences(): Plugin {
  return {
    name: 'licences',
    generateBundle() {
      const matches = Array.from(this.getModuleIds(), (id) => PACKAGE_FOLDER.exec(id.replaceAll('\\', '/')));
      const files = new Map(matches.flatMap((match) => (match ? [[match[1], `${match[0]}/LICENSE`]] : [])));
      // These are bundled into the library already.
      for (const name of readdirSync(DIST).filter((file) => file.startsWith('LICENSE-')))
        files.set(name.slice('LICENSE-'.length), join(DIST, name));
      const source = [...files]
        .filter(([, path]) => existsSync(path))
        .map(([name, path]) => `${name}\n\n${readFileSync(path, 'utf8')}`)
        .sort()
        .join('\n\n');
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
    },
  };
}

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  // Relative URLs let the folder be served from any path.
  base: './',
  worker: {
    format: 'es',
    plugins: () => [licences()],
    // The notice of Viz.js and Graphviz is a comment in their code.
    rolldownOptions: { output: { comments: { legal: true } } },
  },
  build: {
    outDir: '../dist/playground',
    emptyOutDir: true,
    modulePreload: false,
    // These have light-dark(). What Vite writes in its place for older ones ignores the theme switch.
    cssTarget: ['chrome123', 'firefox124', 'safari17.5'],
    // The page's Content-Security-Policy allows no data: URLs.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
  },
});
