import type { ReactElement, ReactNode, RefObject } from 'react';
import { createElement, Fragment, useCallback, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { PresentOptions } from '../../functions/present.js';
import type { Result } from '../../kernel/lifecycle/calls.js';
import { listen } from '../../support/listen.js';
import { acting } from './act.js';
import { Session, SessionContext } from './session.js';
import { useCommit } from './use-commit.js';

const flush = (update: () => void): void => acting(() => flushSync(update));

/**
 * Shows content that is, or renders, a `Popover`, a `Sheet` or an `Alert`, and resolves when that has closed. As a
 * function, the content is given a way to close with any value.
 */
export type Present = <Value = string>(
  content: ReactElement | ((close: (value?: Value) => void) => ReactElement),
  options?: Pick<PresentOptions, 'source' | 'signal'>,
) => Promise<Result<Value>>;

interface Entry {
  key: number;
  session: Session;
  content: ReactElement;
}

/** Calls back on unmounting, but not on StrictMode's rehearsal of it. Tells whether that has happened. */
function useUnmount(unmounted: () => void): RefObject<boolean> {
  const isGone = useRef(false);
  useEffect(() => {
    isGone.current = false;
    return () => {
      isGone.current = true;
      queueMicrotask(() => {
        if (isGone.current) unmounted();
      });
    };
  }, []);
  return isGone;
}

function Presented({ session, content }: Omit<Entry, 'key'>): ReactNode {
  useUnmount(() => session.abandon());
  useCommit(() => {
    session.isHidden = false;
    return () => {
      session.isHidden = true;
    };
  }, []);
  return createElement(SessionContext.Provider, { value: session }, content);
}

/** Gives a function that presents content, and the node that shows it. The content has the context of that node. */
export function usePresenter(): [present: Present, outlet: ReactElement] {
  const [entries, setEntries] = useState<Entry[]>([]);
  const [sessions] = useState(() => new Set<Session>());
  const lastKey = useRef(0);
  const isGone = useUnmount(() => sessions.forEach((session) => session.abandon()));

  const present = useCallback<(...args: Parameters<Present>) => Promise<Result>>(async (content, options = {}) => {
    const { source, signal } = options;
    if (signal?.aborted) return { value: undefined, reason: 'api' };
    const session = new Session(source);
    const close = (value?: unknown): void => session.close(value);
    lastKey.current += 1;
    const entry = { key: lastKey.current, session, content: typeof content === 'function' ? content(close) : content };

    const presenting = new AbortController();
    listen(signal, { abort: () => close() }, presenting.signal);
    sessions.add(session);
    // Urgent even from a form action, whose transition would not be shown until the action has had its answer.
    queueMicrotask(() => {
      if (isGone.current) session.abandon();
      else if (!signal?.aborted) flush(() => setEntries((others) => [...others, entry]));
    });

    const result = await session.result;
    presenting.abort();
    sessions.delete(session);
    // Also when its effects have gone: an Activity keeps the state, and may be shown again.
    flush(() => setEntries((all) => all.filter((other) => other !== entry)));
    return result;
  }, []);

  const nodes = entries.map(({ key, ...props }) => createElement(Presented, { key, ...props }));
  return [present as Present, createElement(Fragment, null, nodes)];
}
