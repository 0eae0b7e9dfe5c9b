import { copyFileSync } from 'node:fs';
import { build } from 'vite';
import { root, tool } from './run.mjs';

process.chdir(root);
await build({ logLevel: 'warn' });
await build({ logLevel: 'warn', mode: 'cdn' });
copyFileSync('src/cloak.css', 'dist/cloak.css');
