// The cases that need React 19.
import { Activity, startTransition, useRef, useState } from 'react';
import type { XSheet } from 'x-popover-kit';
import { Alert, Sheet, usePresenter } from 'x-popover-kit/react';
import { log, logChange } from './probe';

export { TicketPicker } from './TicketPicker';

function Hideable() {
  const [open, setOpen] = useState(false);
  const [present, outlet] = usePresenter();
  const ask = async () => log('answer', (await present(<Alert heading="Sure?" onShow={() => log('show')} />)).reason);
  return (
    <>
      <button id="trigger">Trigger</button>
      <button id="ask" onClick={ask}>
        Ask
      </button>
      <Sheet id="subject" for="trigger" label="Subject" open={open} onOpenChange={setOpen}>
        <input id="first" />
      </Sheet>
      {outlet}
    </>
  );
}

export function Hiding() {
  const [isShown, setShown] = useState(true);
  window.setOpen = setShown;
  return (
    <Activity mode={isShown ? 'visible' : 'hidden'}>
      <Hideable />
    </Activity>
  );
}

export function Actions() {
  const [open, setOpen] = useState(false);
  const sheet = useRef<XSheet>(null);
  function onOpenChange(...[next, details]: Parameters<typeof logChange>) {
    logChange(next, details);
    if (details.value !== 'refused') setOpen(next);
  }
  const presentInAction = () => startTransition(async () => log('answer', (await sheet.current!.present()).value));
  return (
    <>
      <button id="trigger" onClick={presentInAction}>
        Trigger
      </button>
      <Sheet id="subject" ref={sheet} label="Subject" open={open} onOpenChange={onOpenChange}>
        <button id="no" data-x-dismiss="refused">
          No
        </button>
        <button id="yes" data-x-dismiss="yes">
          Yes
        </button>
      </Sheet>
    </>
  );
}
