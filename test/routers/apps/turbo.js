import { visit } from '@hotwired/turbo';
import { expose } from './shared.js';

expose((path, replaces) => visit(path, { action: replaces ? 'replace' : 'advance' }));
