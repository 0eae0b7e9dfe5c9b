import { createContext, useContext, useState } from 'react';
import { Alert, Sheet, usePresenter } from 'x-popover-kit/react';
import { log } from './probe';

type Size = { width: number };
const Owner = createContext('nobody');

function SizePicker({ onPick }: { onPick(size: Size): void }) {
  return (
    <Sheet label="Size">
      <button id="wide" onClick={() => onPick({ width: 80 })}>
        Wide, for {useContext(Owner)}
      </button>
    </Sheet>
  );
}

function Asker() {
  const [present, outlet] = usePresenter();

  async function remove() {
    const { value, reason } = await present(
      <Alert heading="Delete it?">
        <button slot="actions" value="delete" data-role="destructive">
          Delete
        </button>
      </Alert>,
    );
    log(reason, value);
  }

  async function resize() {
    const { value: size } = await present<Size>((close) => <SizePicker onPick={close} />);
    log('width', size?.width);
  }

  async function withdraw() {
    const asking = new AbortController();
    const answer = present(<Sheet onAfterShow={() => asking.abort()} />, { signal: asking.signal });
    log((await answer).reason);
  }

  return (
    <>
      <button id="remove" onClick={remove}>
        Remove
      </button>
      <button id="resize" onClick={resize}>
        Resize
      </button>
      <button id="withdraw" onClick={withdraw}>
        Withdraw
      </button>
      {outlet}
    </>
  );
}

export function Presenting() {
  const [open, setOpen] = useState(true);
  window.setOpen = setOpen;
  return <Owner.Provider value="Ada">{open && <Asker />}</Owner.Provider>;
}
