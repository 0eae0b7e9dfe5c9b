import { itemValue } from '../common/list-keys.js';
import { sceneAround } from '../kernel/index.js';
import { afterEvent } from '../support/after-event.js';
import { isSameItem, VALUE_ATTRIBUTES } from '../support/attributes.js';
import { formSubmittedBy } from '../support/fields.js';
import { matches, native } from '../support/native.js';
import { activeElement, findById, isDisabled, isTextField, lineage } from '../support/tree.js';

/** What decides what a control would do, each under the name that a warning gives it. */
type Facts = Map<string, unknown>;

const CONTROL = 'a,button,input,[data-x-confirm]:not(form)';
const CHOICE = '[role^=menuitem],[role=option],[slot=actions]';
const SENT_FIELD = '[name]:not(button,output,[type=submit],[type=checkbox]:not(:checked),[type=radio]:not(:checked))';
const FIELDS = "what its form's fields hold";

/** The attributes of the platform and the kit that decide something also by being added. */
const DECISIVE = [
  ...[
    'name',
    ...VALUE_ATTRIBUTES,
    'href',
    'target',
    'download',
    'action',
    'method',
    'enctype',
    'commandfor',
    'command',
  ],
  ...['form', 'formaction', 'formmethod', 'formenctype', 'formtarget', 'data-x-confirm', 'data-x-dismiss'],
];
/** Attributes for the look and the place, and those in which libraries note the hover and focus that a question takes away. */
const LOOK = /^(class|style|inert|aria-.*|data-((headlessui-)?state|x-active))$|(index|title|tooltip)$/;
const FLAG = /^(true|false|)$/;
/** By these a handler further up finds the record of a row. htmx also inherits its own. */
const ROW_KEY = /(^|-)(id|key|item)$|^(data-)?hx-/;

/** The form that a custom button would submit. */
export function formOfCustom(button: Element): HTMLFormElement | null {
  const id = native(button).getAttribute('form');
  return native(button).localName.includes('-')
    ? (native(id ? findById(button, id) : button)?.closest('form') ?? null)
    : null;
}

/** The form that the controls submit, or else the one around them, whose fields a script may send. */
function formOf(controls: Element[], path: Element[]): HTMLFormElement | undefined {
  const around = path.find((element) => native(element).localName === 'form') as HTMLFormElement | undefined;
  return [...controls.map(formSubmittedBy), ...controls.map(formOfCustom)].find(Boolean) ?? around;
}

/** Any attribute but those for the look may be a library's order, such as `hx-delete`. */
const possibleOrdersOn = (element: Element): string[] =>
  native(element)
    .getAttributeNames()
    .filter((name) => !LOOK.test(name) && !FLAG.test(native(element).getAttribute(name)!));

/** Not `FormData`, whose event the page would take for a submission. */
function dataOf(form: HTMLFormElement, controls: Element[]): string {
  // A field named `elements` would hide the property.
  const fields = [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as HTMLInputElement[];
  const nameOf = (field: Element): string | null => field.getAttribute('name');
  // For the length of its own click, a checkbox or a radio button has changed already.
  const pressed = controls.filter((control) => matches(control, '[type=checkbox],[type=radio]')).map(nameOf);
  const sent = fields.filter((field) => matches(field, SENT_FIELD) && !pressed.includes(nameOf(field)));
  const valuesOf = (field: HTMLInputElement): string[] =>
    [field, ...field.querySelectorAll<HTMLOptionElement>('option:checked')].map(({ value }) => String(value));
  return JSON.stringify(sent.map((field) => [nameOf(field), valuesOf(field)]));
}

function itemAround(node: Element): unknown {
  for (let scene = sceneAround(node); scene; scene = scene.parent) {
    if (scene.host.item != null) return scene.host.item;
  }
}

/** What a question of `data-x-confirm` is about. A list that reuses its nodes can change that while the user reads. */
export class ConfirmSubject {
  /** The attributes to compare. Libraries add some of their own at any time, so only those count that were there at first. */
  readonly #attributes: string[];
  readonly #facts: Facts;

  /** `target` is what was pressed, or else the form that was sent. */
  constructor(target: Element) {
    const acting = lineage(target).filter((element) => matches(element, `form,${CONTROL}`));
    this.#attributes = [...DECISIVE, ...acting.flatMap(possibleOrdersOn)];
    this.#facts = this.#factsOf(target);
    // After Enter in a field, it is the question that takes focus away. What the page then tidies or fills in belongs to it.
    const noteFields = (): unknown =>
      this.#facts.set(FIELDS, this.#factsOf(target).get(FIELDS) ?? this.#facts.get(FIELDS));
    const active = activeElement(target);
    if (isTextField(active))
      active!.addEventListener('focusout', (event) => afterEvent(event, noteFields, 'default'), { once: true });
  }

  /** Names the first thing that would make `target` act otherwise than when the question was asked. */
  changeIn(target: Element): string | undefined {
    const [before, now] = [this.#facts, this.#factsOf(target)];
    return [...now.keys()].find((name) => before.has(name) && !isSameItem(before.get(name), now.get(name)));
  }

  #factsOf(target: Element): Facts {
    const facts: Facts = new Map();
    const noteAttributes = (whose: string, elements: Element[], names = this.#attributes): void => {
      for (const name of names) {
        facts.set(
          `${whose} ${name}`,
          JSON.stringify(elements.flatMap((element) => native(element).getAttribute(name) ?? [])),
        );
      }
    };
    const path = lineage(target);
    const controls = path.filter((element) => matches(element, CONTROL));
    if (controls[0]) {
      noteAttributes('its', controls);
      // A custom element need not reflect it.
      const { value } = controls.at(-1) as { value?: unknown };
      if (typeof value !== 'object') facts.set('its property value', value);
      facts.set('its being disabled', controls.some(isDisabled));
    }
    const choice = path.find((element) => matches(element, CHOICE));
    if (choice) facts.set('its choice', itemValue(choice));
    const form = formOf(controls, path);
    if (form) {
      noteAttributes("its form's", [form]);
      facts.set(FIELDS, dataOf(form, controls));
    }
    const keys = path.flatMap((element) => native(element).getAttributeNames()).filter((name) => ROW_KEY.test(name));
    noteAttributes("an ancestor's", path.slice(path.indexOf(controls.at(-1)!) + 1), keys);
    const item = itemAround(target);
    if (item != null) facts.set('the item that it is shown for', item);
    return facts;
  }
}
