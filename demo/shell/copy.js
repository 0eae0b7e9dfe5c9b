const confirmation = document.querySelector('#site-copied');

function select(source) {
  if (source.select) source.select();
  else getSelection().selectAllChildren(source);
}

async function copy(button) {
  const block = button.closest('[data-copyable]');
  const source = block.querySelector('.editor textarea') ?? block.querySelector('pre');
  try {
    await navigator.clipboard.writeText(source.value ?? source.textContent);
    confirmation.textContent = 'Copied';
  } catch {
    // There is no clipboard over plain HTTP, as when a phone visits a development machine.
    select(source);
    confirmation.textContent = 'Selected: now copy it';
  }
  confirmation.show({ source: button });
}

for (const button of document.querySelectorAll('[data-copyable] .copy')) {
  button.addEventListener('click', () => copy(button));
  for (const type of ['pointerleave', 'blur']) button.addEventListener(type, () => confirmation.hide());
}
