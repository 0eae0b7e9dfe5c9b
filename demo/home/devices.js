const devices = document.querySelector('.devices');

new ResizeObserver(() => {
  devices.style.setProperty('--scale', devices.clientWidth / devices.firstElementChild.offsetWidth);
}).observe(devices);

// The frames' popovers are open from the start, and take a focus that belongs to this page.
addEventListener('load', () => {
  if (devices.contains(document.activeElement)) document.activeElement.blur();
});
