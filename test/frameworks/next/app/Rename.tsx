'use client';

import { useState } from 'react';
import { Alert, Popover, usePresenter } from 'x-popover-kit/react';

export function Rename() {
  const [open, setOpen] = useState(false);
  const [title, setTitle] = useState('Untitled');
  const [present, outlet] = usePresenter();

  async function rename(data: FormData) {
    const { value } = await present(<Alert heading="Rename it?" />);
    if (value === 'ok') setTitle(`${data.get('title')}`);
    setOpen(false);
  }

  return (
    <>
      <button id="rename">{title}</button>
      <Popover id="renaming" for="rename" open={open} onOpenChange={setOpen}>
        <form action={rename}>
          <input name="title" aria-label="Title" />
        </form>
      </Popover>
      {outlet}
    </>
  );
}
