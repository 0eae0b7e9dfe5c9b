// Writes what describes the elements: the manifest, the API reference, and the files for editors.
import { writeFileSync } from 'node:fs';
import { apiReference } from './api-reference.mjs';
import { writeEditorSupport } from './editors.mjs';
import { createManifest } from './manifest.mjs';
import { root } from './run.mjs';

process.chdir(root);
const manifest = createManifest();
writeFileSync('custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);
writeFileSync('docs/api.md', apiReference(manifest));
writeEditorSupport(manifest);
