import { startTransition, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { XSheet } from 'x-popover-kit';
import { Alert, Popover, Sheet, type OpenChangeDetails } from 'x-popover-kit/react';
import { log, logChange, logSubmit, type ProbeOptions } from './probe';

function Content({ focus, nestedStartsOpen }: ProbeOptions) {
  const [text, setText] = useState('');
  const second = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => log('laid out', second.current!.offsetWidth > 0), []);
  useEffect(() => {
    if (focus === 'effect') second.current!.focus();
  }, []);

  return (
    <form onSubmit={logSubmit}>
      <input id="first" value={text} onChange={(event) => setText(event.target.value)} onBlur={() => log('blur')} />
      <input id="second" ref={second} autoFocus={focus === 'attribute'} />
      <button id="yes" type="submit" data-x-dismiss="yes">
        Yes
      </button>
      <button id="inner" type="button">
        More
      </button>
      <Popover id="nested" for="inner" label="Nested" defaultOpen={nestedStartsOpen}>
        Nested
      </Popover>
    </form>
  );
}

export function Probe(options: ProbeOptions) {
  const { answer, button, startsOpen = false } = options;
  const Component = { Alert, Popover, Sheet }[options.component] as typeof Sheet;
  const [open, setOpen] = useState(startsOpen);
  const [props, setProps] = useState(options.props);
  const [waiter, setWaiter] = useState<{ resolve?: () => void }>({});
  const element = useRef<XSheet>(null);
  useEffect(() => waiter.resolve?.(), [waiter]);
  useEffect(() => {
    const afterTransitions = () => new Promise<void>((resolve) => startTransition(() => setWaiter({ resolve })));
    Object.assign(window, { setOpen, setProps, afterTransitions });
    if (options.showsOnMount) void element.current!.show();
  }, []);

  function onOpenChange(next: boolean, details: OpenChangeDetails) {
    logChange(next, details);
    if (answer === 'at-once') setOpen(next);
    if (answer === 'soon') startTransition(() => setOpen(next));
  }

  return (
    <>
      <button id="trigger" onClick={() => button && setOpen(button === 'sets' || !open)}>
        Trigger
      </button>
      <output>{String(open)}</output>
      {!props?.gone && (
        <Component
          id="subject"
          ref={element}
          label="Subject"
          className="themed"
          {...(answer ? { open } : { defaultOpen: startsOpen })}
          onOpenChange={onOpenChange}
          onShow={() => log('show')}
          onHide={({ reason, value }) => log('hide', reason, value)}
          {...props}
        >
          <h2 slot="header">Title</h2>
          <Content {...options} />
        </Component>
      )}
      <Popover id="rival" anchor="trigger" label="Rival">
        Rival
      </Popover>
    </>
  );
}
