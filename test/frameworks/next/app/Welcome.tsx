'use client';

import { useState } from 'react';
import { Sheet } from 'x-popover-kit/react';

export function Welcome() {
  const [open, setOpen] = useState(true);
  const [answer, setAnswer] = useState('none');
  return (
    <>
      <output>{`${open} ${answer}`}</output>
      <Sheet
        label="Welcome"
        detents={[0.5, 1]}
        open={open}
        onOpenChange={setOpen}
        onHide={({ value }) => setAnswer(`${value}`)}
      >
        <input aria-label="Code" />
        <input id="name" aria-label="Name" autoFocus />
        <button id="start" data-x-dismiss="start">
          Start
        </button>
      </Sheet>
    </>
  );
}
