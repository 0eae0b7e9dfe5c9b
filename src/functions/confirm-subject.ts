import { layerAround } from '../layer/stack.js';
import { itemValue } from '../patterns/list-keys.js';
import { formSubmittedBy } from '../support/fields.js';
import { activeElement, findById, isDisabled, isTextField, lineage } from '../support/tree.js';

/** What decides what a control would do, each under the name that a warning gives it. */
type Facts = Map<string, unknown>;

const CONTROL = 'a,button,input,[data-x-confirm]:not(form)';
const CHOICE = '[role^=menuitem],[role=option],[slot=actions]';
/** The attributes of the platform and the kit that decide something also by coming or going. */
const DECISIVE = [
  ...['name', 'value', 'href', 'target', 'download', 'action', 'method', 'enctype', 'commandfor', 'command'],
  ...['form', 'formaction', 'formmethod', 'formenctype', 'formtarget', 'data-x-confirm', 'data-x-dismiss'],
];
/** Attributes for the look, and those in which libraries note hover and focus, both of which the question takes away. */
const LOOK = /^(class|style|tabindex|aria-.*)$|(state|active|title|tooltip)$/;
const FLAG = /^(true|false|)$/;
/** By these a handler further up finds the record of a row. */
const ROW_KEYS = ['data-x-item', 'data-id', 'data-key'];

/** The form that a custom button would submit. */
export function formOfCustom(button: Element): HTMLFormElement | null {
  const id = button.getAttribute('form');
  return button.localName.includes('-') ? ((id ? findById(button, id) : button)?.closest('form') ?? null) : null;
}

/** Any other attribute may be a library's order, such as `hx-delete`. */
const possibleOrdersOn = (element: Element): string[] =>
  element.getAttributeNames().filter((name) => !LOOK.test(name) && !FLAG.test(element.getAttribute(name)!));

function noteAttributes(facts: Facts, whose: string, elements: Element[]): void {
  for (const name of [...DECISIVE, ...elements.flatMap(possibleOrdersOn)]) {
    facts.set(`${whose} ${name}`, JSON.stringify(elements.flatMap((element) => element.getAttribute(name) ?? [])));
  }
}

function itemAround(node: Element): unknown {
  for (let layer = layerAround(node); layer; layer = layer.parent) {
    const { item } = layer.host as { item?: unknown };
    if (item != null) return item;
  }
}

/** Not `FormData`, whose event the page would take for a submission. */
function dataOf(form: HTMLFormElement, leftOut: string | null | undefined): string {
  // A field named `elements` would hide the property.
  const fields = [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as HTMLInputElement[];
  const isSent = (field: HTMLInputElement): boolean =>
    field.matches('[name]:not(button,output,[type=submit],[type=checkbox]:not(:checked),[type=radio]:not(:checked))');
  const entryOf = (field: HTMLInputElement): unknown[] => [
    field.getAttribute('name'),
    ...[field, ...field.querySelectorAll<HTMLOptionElement>('option:checked')].map(({ value }) => String(value)),
  ];
  return JSON.stringify(
    fields
      .filter(isSent)
      .map(entryOf)
      .filter(([name]) => name !== leftOut),
  );
}

/** What a question of `data-x-confirm` is about. A list that reuses its nodes can change that while the user reads. */
export class Subject {
  /** The name of the field that the user is in, which may tidy its text on losing focus to the question. */
  readonly #typedIn?: string | null;
  readonly #facts: Facts;

  /** `target` is what was pressed, or else the form that was sent. */
  constructor(target: Element) {
    const active = activeElement(target);
    if (isTextField(active)) this.#typedIn = active!.getAttribute('name');
    this.#facts = this.#factsOf(target);
  }

  /** Names the first thing that would make `target` act otherwise than when the question was asked. */
  changeIn(target: Element): string | undefined {
    const [before, now] = [this.#facts, this.#factsOf(target)];
    // Libraries add and remove attributes of their own, so a fact counts only if it is known at both times.
    return [...now.keys()].find((name) => before.has(name) && !Object.is(before.get(name), now.get(name)));
  }

  #factsOf(target: Element): Facts {
    const facts: Facts = new Map();
    const path = lineage(target);
    const controls = path.filter((element) => element.matches(CONTROL));
    const forms = [...controls.map(formSubmittedBy), ...controls.map(formOfCustom)];
    const form = target.localName === 'form' ? (target as HTMLFormElement) : forms.find(Boolean);

    if (controls[0]) {
      noteAttributes(facts, 'its', controls);
      facts.set('its being disabled', controls.some(isDisabled));
    }
    const choice = path.find((element) => element.matches(CHOICE));
    if (choice) facts.set('its choice', itemValue(choice));
    if (form) {
      noteAttributes(facts, "its form's", [form]);
      facts.set("what its form's fields hold", dataOf(form, this.#typedIn));
    }
    for (const key of ROW_KEYS) {
      const row = path.find((element) => element.hasAttribute(key));
      if (row) facts.set(`its row's ${key}`, row.getAttribute(key));
    }
    const item = itemAround(target);
    if (item != null) facts.set('the item that it is shown for', item);
    return facts;
  }
}
