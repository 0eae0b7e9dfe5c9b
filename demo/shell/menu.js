import { followFrom, isPlainClick } from './follow.js';

const menu = document.querySelector('#site-menu');

menu.addEventListener('click', (event) => {
  const link = event.target.closest('a');
  if (link && isPlainClick(event)) followFrom(menu, link, event);
});
