import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, StrictMode, useEffect, useRef, useState } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { XSheet } from 'x-popover-kit';
import { Popover, Sheet } from 'x-popover-kit/react';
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

test('show() works from an effect and within act(), and its callbacks may set state', async () => {
  const ref = createRef<XSheet>();
  function Greeting() {
    const [entries, setEntries] = useState(0);
    const hasShown = useRef(false);
    useEffect(() => {
      if (!hasShown.current) void ref.current!.show();
      hasShown.current = true;
    }, []);
    return (
      <Sheet ref={ref} onAfterShow={() => setEntries(entries + 1)}>
        <input aria-label="Name" value={entries} readOnly />
      </Sheet>
    );
  }
  render(<Greeting />, { wrapper: StrictMode });
  expect(await screen.findByDisplayValue('1')).toBe(document.activeElement);
  await act(() => ref.current!.hide());
  expect(await act(() => ref.current!.show())).toBe(true);
});

test('a delay that ends outside act(), and hide() from an effect, give no warning', async () => {
  const ref = createRef<XSheet>();
  function Hint({ isOver }: { isOver: boolean }) {
    const [open, setOpen] = useState(false);
    useEffect(() => {
      if (isOver) void ref.current!.hide();
    }, [isOver]);
    return (
      <>
        <button id="go">{String(open)}</button>
        <Popover ref={ref as never} for="go" trigger="hover" showDelay={20} open={open} onOpenChange={setOpen} />
      </>
    );
  }
  const { rerender } = render(<Hint isOver={false} />);
  const next = (type: string) => new Promise((heard) => ref.current!.addEventListener(type, heard));
  const shown = next('x-after-show');
  await userEvent.hover(screen.getByText('false'));
  await shown;
  screen.getByText('true');
  rerender(<Hint isOver />);
  await next('x-after-hide');
  screen.getByText('false');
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
