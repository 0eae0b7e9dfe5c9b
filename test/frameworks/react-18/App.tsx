import { useEffect, useRef, useState } from 'react';
import 'x-popover-kit';
import type { XPopover, XSheet } from 'x-popover-kit';
import 'x-popover-kit/react';

type Fruit = { name: string };

export function App() {
  const [open, setOpen] = useState(false);
  const [locked, setLocked] = useState(false);
  const [present, setPresent] = useState(true);
  const [fruit, setFruit] = useState<Fruit | null>(null);
  const sheet = useRef<XSheet>(null);
  const popover = useRef<XPopover>(null);

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    sheet.current?.addEventListener('x-hide', () => setOpen(false), options);
    sheet.current?.addEventListener('x-dismiss', (event) => locked && event.preventDefault(), options);
    popover.current?.addEventListener('x-hide', () => setFruit(null), options);
    return () => listening.abort();
  }, [locked, present]);

  useEffect(() => {
    popover.current!.renderItem = (item: Fruit) => item.name;
    popover.current!.item = fruit;
  }, [fruit]);

  return (
    <>
      <button id="open" onClick={() => setOpen(true)}>
        Open
      </button>
      <button id="pick" onClick={() => setFruit({ name: 'Pear' })}>
        Pick
      </button>
      <output>{`${open} ${fruit?.name ?? 'none'}`}</output>

      {present && (
        <x-sheet ref={sheet} label="Edit" open={open}>
          <button id="lock" onClick={() => setLocked(!locked)}>
            Lock
          </button>
          <button id="close" onClick={() => setOpen(false)}>
            Close
          </button>
          <button id="unmount" onClick={() => setPresent(false)}>
            Unmount
          </button>
        </x-sheet>
      )}
      <x-popover ref={popover} for="pick" placement="bottom" label="Fruit" />
    </>
  );
}
