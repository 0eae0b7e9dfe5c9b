// What the page of each framework's components has in common, for the tests that drive them all alike.

export interface ProbeOptions {
  component: 'Popover' | 'Sheet' | 'Alert';
  /** How the state answers a request. Without this the component is uncontrolled. */
  answer?: 'at-once' | 'never' | 'soon' | 'when-told';
  /** What the trigger's own click handler does to the state. */
  button?: 'sets' | 'toggles';
  /** How the second field asks for focus. */
  focus?: 'attribute' | 'effect';
  startsOpen?: boolean;
  nestedStartsOpen?: boolean;
  showsOnMount?: boolean;
  props?: Record<string, unknown>;
}

declare global {
  interface Window {
    log: string[];
    /** Called from within each handler and effect that logs. */
    inHandler?(): void;
    mountCase(name: string, options: ProbeOptions): void | Promise<void>;
    setOpen(open: boolean): void;
    setProps(props: Record<string, unknown>): void;
  }
}

export function log(...words: unknown[]): void {
  window.inHandler?.();
  window.log.push(words.join(' ').trim());
}

export const logChange = (open: boolean, { reason, value }: { reason: string; value: unknown }): void =>
  log('change', open, reason, value);

export function logSubmit(event: { preventDefault(): void }): void {
  event.preventDefault();
  log('submit');
}
