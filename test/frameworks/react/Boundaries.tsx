import { Component, lazy, Suspense, useState, type ReactNode } from 'react';
import { Sheet } from 'x-popover-kit/react';

class Boundary extends Component<{ children: ReactNode }> {
  state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  render = () => (this.state.hasFailed ? <p id="failed">Failed</p> : this.props.children);
}

function Fragile() {
  const [isBroken, setBroken] = useState(false);
  if (isBroken) throw new Error('Broken on purpose');
  return (
    <button id="break" onClick={() => setBroken(true)}>
      Break
    </button>
  );
}

/** Suspends until the page has a `loaded` event. */
const slow = () =>
  lazy(
    () =>
      new Promise<{ default: typeof Fragile }>((load) => addEventListener('loaded', () => load({ default: Fragile }))),
  );

export function Boundaries() {
  const [Slow] = useState(slow);
  return (
    <Boundary>
      <Suspense fallback={<p id="waiting-outside">Waiting</p>}>
        <button id="within">Within</button>
        <Sheet id="inside" for="within">
          <Suspense fallback={<p id="waiting-inside">Waiting</p>}>
            <Slow />
          </Suspense>
        </Sheet>
        <button id="around">Around</button>
        <Sheet id="outside" for="around">
          <Slow />
        </Sheet>
      </Suspense>
    </Boundary>
  );
}
