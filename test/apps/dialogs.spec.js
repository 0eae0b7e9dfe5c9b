// An app's own tests, as its author would write them.
import '@testing-library/jest-dom/vitest';
import { screen, waitFor, within } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { confirmAlert, presentAlert, presentSheet, promptAlert } from 'x-popover-kit';

const button = (name, root = document.body) => within(root).getByRole('button', { name });
const render = (markup) => (document.body.innerHTML = markup);
const gone = (role) => waitFor(() => expect(screen.queryByRole(role)).toBeNull());
let user;

beforeEach(() => {
  user = userEvent.setup();
  vi.spyOn(console, 'error');
  vi.spyOn(console, 'warn');
});

afterEach(() => {
  document.body.innerHTML = '';
  expect([...console.error.mock.calls, ...console.warn.mock.calls]).toEqual([]);
});

test('asks before it deletes', async () => {
  const answer = confirmAlert({ heading: 'Sure?', message: 'For good.' });
  const alert = await screen.findByRole('alertdialog', { name: 'Sure?' });
  await user.click(within(alert).getByRole('button', { name: 'OK' }));
  expect(await answer).toBe(true);
});

for (const tag of ['x-sheet', 'x-popover']) {
  test(`finds ${tag} and its content only while it is open`, async () => {
    render(
      `<button id="go">Go</button><${tag} for="go" label="Edit"><input aria-label="Name"><button data-x-dismiss>Save</button></${tag}>`,
    );
    expect([screen.queryByRole('dialog'), screen.queryByRole('button', { name: 'Save' })]).toEqual([null, null]);
    expect(document.querySelector(tag).getAttributeNames()).toEqual(['for', 'label']);
    for (const close of [
      (dialog) => user.click(button('Save', dialog)),
      () => user.keyboard('{Escape}'),
      () => user.click(document.body),
    ]) {
      await user.click(button('Go'));
      const dialog = await screen.findByRole('dialog', { name: 'Edit' });
      expect(dialog).toBeVisible();
      expect(within(dialog).getByRole('textbox')).toHaveFocus();
      await user.click(within(dialog).getByRole('textbox'));
      await close(dialog);
      await gone('dialog');
      expect(screen.queryByRole('button', { name: 'Save' })).toBeNull();
      expect(button('Go')).toHaveFocus();
    }
  });
}

test('finds what an alert and a sheet build in', async () => {
  render('<x-alert heading="Saved" message="All done." open></x-alert>');
  const alert = await screen.findByRole('alertdialog', { name: 'Saved', description: 'All done.' });
  expect(within(alert).getByText('All done.')).toBeVisible();
  await user.click(button('OK', alert));
  await gone('alertdialog');

  const result = presentSheet({ label: 'Note', content: 'Hi' });
  await user.click(button('Close', await screen.findByRole('dialog', { name: 'Note' })));
  expect((await result).reason).toBe('action');
});

test('answers a menu by pointer and by keys', async () => {
  render(
    '<button id="go">Edit</button><x-popover for="go" kind="menu"><button>Cut</button><button>Copy</button></x-popover>',
  );
  const values = [];
  document.querySelector('x-popover').addEventListener('x-hide', ({ value }) => values.push(value));
  await user.click(button('Edit'));
  await user.click(within(await screen.findByRole('menu', { name: 'Edit' })).getByRole('menuitem', { name: 'Cut' }));
  await gone('menu');
  await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
  expect(values).toEqual(['Cut', 'Copy']);
});

test('answers a prompt, after a complaint', async () => {
  const answer = promptAlert({ heading: 'Name', validate: (text) => (text ? undefined : 'Required') });
  const alert = await screen.findByRole('alertdialog', { name: 'Name' });
  await user.click(button('OK', alert));
  expect(await within(alert).findByText('Required')).toBeVisible();
  await user.type(within(alert).getByRole('textbox', { name: 'Name' }), 'Atlas{Enter}');
  expect(await answer).toBe('Atlas');
});

test('chooses a suggestion', async () => {
  render(
    '<input id="f" aria-label="Fruit"><x-popover for="f" kind="listbox"><div role="option">Apple</div></x-popover>',
  );
  await user.type(await screen.findByRole('combobox'), 'a');
  await user.click(within(await screen.findByRole('listbox')).getByRole('option'));
  expect(screen.getByRole('combobox')).toHaveValue('Apple');
});

test('shows a tooltip and confirms by attribute', async () => {
  render('<form><button data-x-tooltip="For good" data-x-confirm="Sure?">Delete</button></form>');
  const submitted = vi.fn((event) => event.preventDefault());
  document.querySelector('form').addEventListener('submit', submitted);
  await user.hover(button('Delete'));
  expect(await screen.findByRole('tooltip')).toHaveTextContent('For good');
  await user.unhover(button('Delete'));
  await gone('tooltip');
  await user.click(button('Delete'));
  await user.click(button('OK', await screen.findByRole('alertdialog')));
  await waitFor(() => expect(submitted).toHaveBeenCalledOnce());
});

test('leaves nothing for the next test when the body is emptied', async () => {
  const answers = ['One', 'Two', 'Three'].map((heading) => confirmAlert(heading));
  await screen.findByRole('alertdialog', { name: 'One' });
  render('');
  const next = presentAlert('Next');
  expect(await Promise.all(answers)).toEqual([false, false, false]);
  await user.click(button('OK', await screen.findByRole('alertdialog', { name: 'Next' })));
  await next;
  expect([document.documentElement.getAttribute('style'), document.querySelector('[inert]')]).toEqual([null, null]);
});
