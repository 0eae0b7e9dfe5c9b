import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, useState } from 'react';
import type { XPopover } from 'x-popover-kit';
import { Popover } from 'x-popover-kit/react';

const tickets = Array.from({ length: 10_000 }, (_, index) => `Ticket ${index + 1}`);

export function TicketPicker() {
  const [chosen, setChosen] = useState(0);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const list = useRef<XPopover>(null);
  const rows = useVirtualizer({ count: tickets.length, estimateSize: () => 44, getScrollElement: () => scroller });

  return (
    <>
      <button id="ticket">{tickets[chosen]}</button>
      <Popover
        ref={list}
        for="ticket"
        kind="listbox"
        label="Ticket"
        style={{ '--x-item-height': '44px' }}
        onShow={() => (list.current!.activeIndex = chosen)}
        onActivate={({ index, option }) => !option && index >= 0 && rows.scrollToIndex(index)}
        onSelect={({ value }) => setChosen(Number(value))}
      >
        <div ref={setScroller} role="group" tabIndex={0} style={{ height: 264, overflow: 'auto' }}>
          <div role="none" style={{ position: 'relative', height: rows.getTotalSize() }}>
            {rows.getVirtualItems().map(({ index, start }) => (
              <div
                key={index}
                role="option"
                data-x-value={index}
                aria-posinset={index + 1}
                aria-setsize={tickets.length}
                aria-selected={index === chosen}
                style={{ position: 'absolute', top: start }}
              >
                {tickets[index]}
              </div>
            ))}
          </div>
        </div>
      </Popover>
    </>
  );
}
