'use client';

import dynamic from 'next/dynamic';
import { useEffect, useState } from 'react';

const Sheet = dynamic(() => import('x-popover-kit/react').then((kit) => kit.Sheet), { ssr: false });

export function Late() {
  // Stays undefined until the first opening.
  const [open, setOpen] = useState<boolean>();
  return (
    <>
      <button id="edit" onClick={() => setOpen(true)}>
        Edit
      </button>
      {open !== undefined && (
        <Sheet label="Edit" open={open} onOpenChange={setOpen}>
          <input aria-label="Name" />
        </Sheet>
      )}
    </>
  );
}

export function LateTags() {
  useEffect(() => void import('x-popover-kit/lazy'), []);
  return null;
}
