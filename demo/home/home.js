import { isFallback } from './fallback.js';
import '../shell/shell.js';
import './devices.js';
import { startPlayground } from './playground.js';

startPlayground(isFallback);
