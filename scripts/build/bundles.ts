import * as esbuild from 'esbuild';
import { inProject, remove, root, writeAtomically } from '../lib/files';

// `module` comes first because some packages' `main` is a UMD file, whose imports a bundler cannot follow.
const NODE: esbuild.BuildOptions = {
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  mainFields: ['module', 'main'],
};
const BROWSER: esbuild.BuildOptions = { platform: 'browser', format: 'iife', target: 'es2023' };

/** The extension's own thread asks the registry about formats, but only the worker reads them. */
const WITHOUT_READERS: esbuild.Plugin = {
  name: 'without-readers',
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ kind, importer, path }) => {
      if (path.endsWith('/read-prose')) return { errors: [{ text: 'Prose is read in the worker.' }] };
      return kind === 'require-call' && /formats.registry\.ts$/.test(importer) ? { external: true } : undefined;
    });
  },
};

/** How code that an extension host loads is bundled, in each kind of host. */
export const EXTENSION_HOSTS = {
  node: { ...NODE, external: ['vscode'] },
  web: { ...BROWSER, format: 'cjs', external: ['vscode'] },
} satisfies Record<string, esbuild.BuildOptions>;

/** Each `import * as vscode` would copy the whole API as the extension loads, which was most of that time. */
const ONE_VSCODE: esbuild.Plugin = {
  name: 'one-vscode',
  setup(build) {
    const namespace = 'shared';
    build.onResolve({ filter: /^vscode$/ }, (given) =>
      given.namespace === namespace ? { external: true } : { path: 'vscode', namespace },
    );
    build.onLoad({ filter: /^/, namespace }, () => ({ contents: "export * from 'vscode';" }));
  },
};

/** The folder of the parts, and the entry's name less its ending. */
const PARTS = 'dist/extension';

/** A file for each `import()`, so that none takes long to compile. The web host can load only one file. */
const IN_PARTS: esbuild.BuildOptions = {
  ...EXTENSION_HOSTS.node,
  plugins: [WITHOUT_READERS, ONE_VSCODE],
  // esbuild splits only ES modules, which `asCommonJs` then converts.
  format: 'esm',
  splitting: true,
  outfile: undefined,
  outdir: 'dist',
  entryNames: 'extension',
  chunkNames: 'extension/[name]-[hash]',
};

function asCommonJs(code: string, debug: boolean): string {
  const supported = { 'dynamic-import': false };
  return esbuild.transformSync(code, { format: 'cjs', supported, minify: !debug, sourcemap: debug && 'inline' }).code;
}

const BUNDLES: [entry: string, outfile: string, options: esbuild.BuildOptions][] = [
  ['src/extension-node.ts', 'dist/extension.js', IN_PARTS],
  ['src/extension-web.ts', 'dist/web/extension.js', { ...EXTENSION_HOSTS.web, plugins: [WITHOUT_READERS, ONE_VSCODE] }],
  ['src/engine/node-worker.ts', 'dist/worker.js', NODE],
  ['src/engine/web-worker.ts', 'dist/web/worker.js', BROWSER],
  ['src/cli/main.ts', 'dist/cli.js', NODE],
  // Node prints the whole line on which an uncaught error was thrown.
  ['src/library/index.ts', 'dist/library.js', { ...NODE, lineLimit: 120 }],
  ['src/webview/chart/main.ts', 'dist/webview/chart.js', BROWSER],
  ['src/webview/report/main.ts', 'dist/webview/report.js', BROWSER],
  ['src/webview/summary/main.ts', 'dist/webview/summary.js', BROWSER],
];

const SHEBANG = '#!/usr/bin/env node';

/** Writes every bundle, and returns the source files whose code went into them. */
export async function writeBundles(debug: boolean): Promise<string[]> {
  const results = await Promise.all(
    BUNDLES.map(([entry, outfile, options]) =>
      esbuild.build({
        outfile,
        ...options,
        absWorkingDir: root,
        entryPoints: [entry],
        bundle: true,
        minify: !debug,
        sourcemap: debug && (options.splitting ? 'inline' : true),
        // The full licences are in THIRD-PARTY-NOTICES.txt.
        legalComments: 'none',
        metafile: true,
        write: false,
        logLevel: 'silent',
      }),
    ),
  );
  const warnings = await esbuild.formatMessages(
    results.flatMap((result) => result.warnings),
    { kind: 'warning' },
  );
  for (const warning of new Set(warnings)) console.error(warning);
  remove(inProject(PARTS));
  for (const { path, text } of results.flatMap((result) => result.outputFiles)) {
    if (path.startsWith(inProject(PARTS))) writeAtomically(path, asCommonJs(text, debug));
    else if (!path.endsWith('cli.js')) writeAtomically(path, text);
    else writeAtomically(path, text.startsWith(SHEBANG) ? text : `${SHEBANG}\n${text}`, 0o755);
  }
  return results
    .flatMap((result) => Object.values(result.metafile.outputs))
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, input]) => input.bytesInOutput > 0)
    .map(([file]) => file);
}
