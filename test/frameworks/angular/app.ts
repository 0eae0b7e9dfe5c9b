import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import 'x-popover-kit';

type Fruit = { name: string };

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <button id="open" (click)="open.set(true)">Open</button>
    <button id="pick" (click)="fruit.set({ name: 'Pear' })">Pick</button>
    <output>{{ open() }} {{ fruit()?.name ?? 'none' }}</output>

    @if (present()) {
      <x-sheet label="Edit" [open]="open()" (x-hide)="open.set(false)" (x-dismiss)="guard($event)">
        <button id="lock" (click)="locked.set(!locked())">Lock</button>
        <button id="close" (click)="open.set(false)">Close</button>
        <button id="unmount" (click)="present.set(false)">Unmount</button>
      </x-sheet>
    }
    <x-popover
      for="pick"
      placement="bottom"
      label="Fruit"
      [renderItem]="nameOf"
      [item]="fruit()"
      (x-hide)="fruit.set(null)"
    />
  `,
})
export class App {
  readonly open = signal(false);
  readonly locked = signal(false);
  readonly present = signal(true);
  readonly fruit = signal<Fruit | null>(null);
  readonly nameOf = (item: Fruit): string => item.name;

  // A method, because Angular prevents the default of any event whose template statement gives false.
  guard(event: Event): void {
    if (this.locked()) event.preventDefault();
  }
}
