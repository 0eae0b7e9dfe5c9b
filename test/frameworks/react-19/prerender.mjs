import { readFileSync, writeFileSync } from 'node:fs';
import { markup } from './dist/server/server.js';

writeFileSync('dist/index.html', readFileSync('dist/index.html', 'utf8').replace('<div id="app">', `$&${markup}`));
