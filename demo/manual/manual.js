import '../shell/shell.js';
import './live-example.js';
import './outline.js';
