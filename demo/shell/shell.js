import 'x-popover-kit';
import './copy.js';
import './menu.js';
import './search.js';
