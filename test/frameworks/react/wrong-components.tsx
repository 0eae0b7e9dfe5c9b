import { createRef, type CSSProperties } from 'react';
import type { XAlert, XDragEvent, XHideEvent, XSheet } from 'x-popover-kit';
import { Popover, Sheet } from 'x-popover-kit/react';

export const right = (
  <Sheet ref={createRef<XSheet>()} detents={[0.5, 'large']} onDetentChange={(event) => event.detent.trim()} />
);
export const dragged = <Popover kind="listbox" matchWidth history onDrag={(event) => event satisfies XDragEvent} />;
declare const book: { title: string } | null;
declare const anyText: string;
declare const plainStyle: CSSProperties;
export const styled = [
  <Popover style={{ '--x-width': '260px', color: 'red' }} tag="acme-popover" />,
  <x-sheet style={{ '--x-width': '260px' }} />,
  <Popover style={plainStyle} trigger={anyText} detents={[anyText, 0.5]} />,
  <Popover kind="listbox" trigger={['click', anyText]}>
    <div role="option" data-x-value="a" />
  </Popover>,
];
export const typed = [
  <Sheet item={null} onHide={({ item }) => item as string} />,
  <Popover<string, 'a' | 'b'> onSelect={({ value }) => value satisfies 'a' | 'b'} />,
  <Popover onSelect={({ value }) => value.trim()} />,
  <Sheet
    item={book}
    onHide={({ item }) => item?.title}
    onDismiss={({ item }) => item?.title}
    onMove={({ item }) => item?.title}
  />,
  <Sheet<string, 'save' | 'drop'> onHide={({ value }) => value satisfies 'save' | 'drop' | undefined} />,
  <Sheet item={book} onHide={(event: XHideEvent) => event.value} renderItem={({ title }) => title} />,
  <Sheet item={book} onOpenChange={(_, { value }) => value as number} />,
];
export const wrong = [
  // @ts-expect-error -- the item has no such field
  <Sheet item={book} onHide={({ item }) => item?.pages} />,
  // @ts-expect-error -- no answer has this value
  <Sheet<string, 'save'> onHide={({ value }) => value === 'drop'} />,
  // @ts-expect-error -- there is no such style
  <Sheet style={{ colour: 'red' }} />,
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
