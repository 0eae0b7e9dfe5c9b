import { hydrateRoot } from 'react-dom/client';
import { App } from './App';

// The elements are upgraded before React hydrates, which is the harder order.
setTimeout(() => hydrateRoot(document.querySelector('#app')!, <App />));
