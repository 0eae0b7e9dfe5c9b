import { copyFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { apiReference } from './api-reference.mjs';
import { writeEditorSupport } from './editors.mjs';
import { createManifest } from './manifest.mjs';
import { root, run } from './run.mjs';

process.chdir(root);
await build({ logLevel: 'warn' });
await build({ logLevel: 'warn', mode: 'cdn' });
await build({ logLevel: 'warn', mode: 'lazy' });
await build({ logLevel: 'warn', mode: 'translations' });
copyFileSync('src/cloak.css', 'dist/cloak.css');
copyFileSync('src/frameworks/svelte/Presentation.svelte', 'dist/frameworks/svelte/Presentation.svelte');
run(process.execPath, ['node_modules/typescript/bin/tsc']);

const manifest = createManifest();
writeFileSync('custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);
writeFileSync('docs/api.md', apiReference(manifest));
writeEditorSupport(manifest);
