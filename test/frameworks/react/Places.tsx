import { useState } from 'react';
import { createPortal } from 'react-dom';
import { Popover, Sheet } from 'x-popover-kit/react';

export function Framed() {
  const [frame, setFrame] = useState<HTMLIFrameElement | null>(null);
  const [clicks, setClicks] = useState(0);
  return (
    <>
      <button onClick={() => setClicks(clicks + 1)}>{clicks}</button>
      <iframe title="Preview" ref={setFrame} />
      {frame && createPortal(<Sheet label="Framed" open={clicks > 0} />, frame.contentDocument!.body)}
    </>
  );
}

export function Unmounting() {
  const [open, setOpen] = useState(true);
  return (
    <>
      <button>Trigger</button>
      {open && (
        <Sheet id="subject" label="Subject" open onOpenChange={setOpen}>
          <a href="#followed" data-x-dismiss>
            Go
          </a>
        </Sheet>
      )}
    </>
  );
}

export function Suggestions() {
  const [text, setText] = useState('');
  const [open, setOpen] = useState(false);
  return (
    <>
      <input id="city" aria-label="City" value={text} onChange={(event) => setText(event.target.value)} />
      <Popover id="subject" for="city" kind="listbox" open={open} onOpenChange={setOpen}>
        <button value="paris">Paris</button>
      </Popover>
      <button>Go</button>
    </>
  );
}
