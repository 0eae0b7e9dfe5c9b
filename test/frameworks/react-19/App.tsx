import { useState } from 'react';
import 'x-popover-kit';
import 'x-popover-kit/react';

type Fruit = { name: string };
const nameOf = (fruit: Fruit) => fruit.name;

export function App() {
  const [open, setOpen] = useState(false);
  const [locked, setLocked] = useState(false);
  const [present, setPresent] = useState(true);
  const [fruit, setFruit] = useState<Fruit | null>(null);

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
        <x-sheet
          label="Edit"
          open={open}
          onx-hide={() => setOpen(false)}
          onx-dismiss={(event) => locked && event.preventDefault()}
        >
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
      <x-popover
        for="pick"
        placement="bottom"
        label="Fruit"
        ref={(el) => void (el && (el.renderItem = nameOf))}
        item={fruit}
        onx-hide={() => setFruit(null)}
      />
    </>
  );
}
