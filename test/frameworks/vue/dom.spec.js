import { render, screen, waitFor } from '@testing-library/vue';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import Editor from './Editor.vue';

test('a sheet opens, takes text, and closes by an action and by Escape', async () => {
  const complain = vi.spyOn(console, 'error');
  render(Editor);
  for (const close of [() => userEvent.click(screen.getByText('Done')), () => userEvent.keyboard('{Escape}')]) {
    await userEvent.click(screen.getByText('Edit'));
    screen.getByLabelText('Name').focus();
    await userEvent.keyboard('Ada');
    expect(screen.getByLabelText('Name').value).toBe('Ada');
    await close();
    await waitFor(() => expect(screen.queryByLabelText('Name')).toBeNull());
  }
  expect(complain.mock.calls).toEqual([]);
});
