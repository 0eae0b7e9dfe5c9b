import { useState } from 'react';
import { Popover } from 'x-popover-kit/react';
import { logChange } from './probe';

export function Menus() {
  const [open, setOpen] = useState(false);
  const [isSharing, setSharing] = useState(false);
  return (
    <>
      <button id="file">File</button>
      <Popover
        id="menu"
        for="file"
        kind="menu"
        open={open}
        onOpenChange={(next, details) => {
          logChange(next, details);
          setOpen(next);
        }}
      >
        <button value="new">New</button>
        <button id="share">Share</button>
        <Popover id="submenu" for="share" kind="menu" open={isSharing} onOpenChange={setSharing}>
          <button value="mail">Mail</button>
        </Popover>
      </Popover>
    </>
  );
}
