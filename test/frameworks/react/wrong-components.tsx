import { createRef } from 'react';
import type { XAlert, XDragEvent, XSheet } from 'x-popover-kit';
import { Popover, Sheet } from 'x-popover-kit/react';

export const right = (
  <Sheet ref={createRef<XSheet>()} detents={[0.5, 'large']} onDetentChange={(event) => event.detent.trim()} />
);
export const dragged = <Popover kind="listbox" matchWidth history onDrag={(event) => event satisfies XDragEvent} />;
export const wrong = [
  // @ts-expect-error -- it is read-only
  <Popover side="top" />,
  // @ts-expect-error -- there is no such placement
  <Popover placement="under" />,
  // @ts-expect-error -- a popover has no edge
  <Popover edge="top" />,
  // @ts-expect-error -- it is read-only
  <Sheet presentation="sheet" />,
  // @ts-expect-error -- it is a method
  <Sheet show={() => Promise.resolve(true)} />,
  // @ts-expect-error -- the ref is to a sheet
  <Sheet ref={createRef<XAlert>()} />,
  // @ts-expect-error -- the item has no such field
  <Sheet item={{ title: 'Atlas' }} renderItem={(book) => book.pages} />,
];
