import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, StrictMode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { XSheet } from 'x-popover-kit';
import { Sheet } from 'x-popover-kit/react';
import { Editor } from './Editor';
import { Presenting } from './Presenting';

const complain = vi.spyOn(console, 'error');
const untilClosed = () => waitFor(() => expect(screen.queryByLabelText('Name')).toBeNull());

beforeEach(() => {
  window.log = [];
  complain.mockClear();
});
afterEach(() => expect(complain.mock.calls).toEqual([]));

test('importing registers nothing, and rendering registers what is rendered', () => {
  expect(customElements.get('x-sheet')).toBeUndefined();
  const ref = createRef<XSheet>();
  render(<Sheet ref={ref} open style={{ color: 'red' }} aria-busy data-flag={false} />);
  expect(ref.current!.presentation).toBe('sheet');
  expect([ref.current!.style.color, ref.current!.getAttribute('aria-busy'), ref.current!.dataset.flag]).toEqual([
    'red',
    'true',
    'false',
  ]);
  expect(customElements.get('x-alert')).toBeUndefined();
});

test('a sheet opens, takes text, and closes by an action and by Escape', async () => {
  render(<Editor />, { wrapper: StrictMode });
  for (const close of [() => userEvent.click(screen.getByText('Done')), () => userEvent.keyboard('{Escape}')]) {
    await userEvent.click(screen.getByText('Edit'));
    await userEvent.keyboard('Ada');
    expect(screen.getByLabelText<HTMLInputElement>('Name').value).toBe('Ada');
    await close();
    await untilClosed();
  }
});

test('a trigger works at once, and an exit that ends outside act() gives no warning', async () => {
  const ref = createRef<XSheet>();
  render(
    <>
      <button id="go">Go</button>
      <Sheet ref={ref} for="go">
        <input aria-label="Name" />
      </Sheet>
    </>,
  );
  fireEvent.click(screen.getByText('Go'));
  screen.getByLabelText('Name');
  await ref.current!.hide();
  expect(screen.queryByLabelText('Name')).toBeNull();
});

test('every refused request is reported', async () => {
  const onOpenChange = vi.fn();
  render(<Sheet open onOpenChange={onOpenChange} />);
  await userEvent.keyboard('{Escape}');
  await userEvent.keyboard('{Escape}');
  expect(onOpenChange.mock.calls).toEqual(Array(2).fill([false, { reason: 'escape', value: undefined }]));
});

test('presented content is answered', async () => {
  render(<Presenting />, { wrapper: StrictMode });
  await userEvent.click(screen.getByText('Resize'));
  fireEvent.click(await screen.findByText('Wide, for Ada'));
  await waitFor(() => expect(window.log).toEqual(['width 80']));
});
