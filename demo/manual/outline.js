/** A section is the one being read once its heading is above this line. */
const READING_LINE = 140;

const links = [...document.querySelectorAll('.outline a')];

function hasBegun(link) {
  const heading = document.getElementById(link.getAttribute('href').slice(1));
  return heading.getBoundingClientRect().top < READING_LINE;
}

function markCurrentSection() {
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const current = isAtEnd ? links.at(-1) : links.filter(hasBegun).at(-1);
  for (const link of links) link.setAttribute('aria-current', link === current ? 'location' : 'false');
}

addEventListener('scroll', markCurrentSection, { passive: true });
markCurrentSection();
