import { useState } from 'react';
import { Popover, Sheet } from 'x-popover-kit/react';

export function Editor() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button id="edit" onClick={() => setOpen(true)}>
        Edit
      </button>
      <Sheet label="Edit" open={open} onOpenChange={setOpen} closeButton="never">
        <input aria-label="Name" autoFocus />
        <button slot="footer" data-x-dismiss="done">
          Done
        </button>
      </Sheet>
      <Popover for="edit" kind="tooltip">
        Change the name
      </Popover>
    </>
  );
}
