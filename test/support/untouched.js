// Browser code, with no imports. Start watching before the kit is used, and ask at any time, also from a handler.

/** Every own property of the built-in classes, their prototypes and `console`, by name. */
function builtInsOf(view, names) {
  const found = new Map();
  const note = (label, object) => {
    for (const key of Reflect.ownKeys(object)) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(object, key);
      // WebKit makes a new array at each reading of one.
      found.set(`${label}.${String(key)}`, [Array.isArray(value) ? value.join() : value, get, set]);
    }
  };
  for (const name of names) {
    const { value } = Object.getOwnPropertyDescriptor(view, name) ?? {};
    found.set(name, [value]);
    if (!/^[A-Z]/.test(name) || !value?.prototype) continue;
    note(name, value);
    note(`${name}.prototype`, value.prototype);
  }
  note('console', view.console);
  // An own property would hide the prototype's method.
  for (const name of ['history', 'navigator', 'customElements']) note(name, view[name]);
  return found;
}

const isBuiltIn = (value) => typeof value === 'function' && Function.prototype.toString.call(value).includes('[native');

function textOf(sheet) {
  try {
    return [sheet.disabled, ...Array.from(sheet.cssRules, (rule) => rule.cssText)].join('\n');
  } catch {
    return 'from another origin';
  }
}

/**
 * Notes the built-ins, `console` and the page's style sheets as they are now. Returns a function that names whatever
 * differs from then. A sheet that is added later is not the page's of now, and is not looked at.
 */
export function watchUntouched(view = window) {
  const names = Object.getOwnPropertyNames(view).filter((name) =>
    isBuiltIn(Object.getOwnPropertyDescriptor(view, name).value),
  );
  const before = builtInsOf(view, names);
  const { styleSheets, adoptedStyleSheets = [] } = view.document;
  const sheets = [...styleSheets, ...adoptedStyleSheets].map((sheet) => [sheet, textOf(sheet)]);

  return function touched() {
    const now = builtInsOf(view, names);
    const isSame = (name) =>
      before.has(name) && now.has(name) && before.get(name).every((part, at) => Object.is(part, now.get(name)[at]));
    const changed = [...new Set([...before.keys(), ...now.keys()])].filter((name) => !isSame(name));
    const edited = sheets.filter(([sheet, text]) => textOf(sheet) !== text);
    return [...changed, ...edited.map(([sheet]) => `style sheet ${sheet.href ?? 'in the page'}`)];
  };
}
