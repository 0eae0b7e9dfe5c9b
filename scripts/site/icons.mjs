const PATHS = {
  copy: 'M9 11a2 2 0 0 1 2-2h7a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2zM5 15a2 2 0 0 1-1-2V6a2 2 0 0 1 2-2h7a2 2 0 0 1 2 1',
  dark: 'M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z',
  menu: 'M4 7h16M4 12h16M4 17h16',
  phone: 'M7 5a2 2 0 0 1 2-2h6a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H9a2 2 0 0 1-2-2zM11 18h2',
  reset: 'M4 4v5h5M4.5 9A8 8 0 1 1 4 13',
  search: 'M4 11a7 7 0 1 0 14 0 7 7 0 0 0-14 0M16 16l4 4',
};

export const icon = (name) =>
  `<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${PATHS[name]}"/></svg>`;

export const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 28 28" aria-hidden="true">' +
  '<path fill="#0a6fe0" d="M7 7h2l3.6-4a1.9 1.9 0 0 1 2.8 0L19 7h2a6 6 0 0 1 6 6v6a6 6 0 0 1-6 6H7a6 6 0 0 1-6-6v-6a6 6 0 0 1 6-6"/>' +
  '<path stroke="#fff" stroke-width="2" stroke-linecap="round" d="M8 13.5h12M8 18.5h7"/></svg>';
