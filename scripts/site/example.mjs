import { highlight } from './code.mjs';
import { escape } from './escape.mjs';
import { icon } from './icons.mjs';

/** What an example opens cannot leave its frame, so the frame needs the room before anything is open. */
function roomFor(markup) {
  if (/sheet|alert|drawer|menu|listbox|option/i.test(markup)) return 'large';
  return markup.split('\n').length > 12 ? 'large' : 'small';
}

/** An HTML example, which `demo/manual/live-example.js` brings to life. */
export const liveExample = (markup, name) => `
<live-example role="group" aria-label="${escape(name)}" data-room="${roomFor(markup)}" data-copyable>
  <div class="tools">
    <span>Live example</span>
    <button class="tool" name="phone" aria-pressed="false">${icon('phone')}Phone</button>
    <button class="tool" name="dark" aria-pressed="false">${icon('dark')}Dark</button>
  </div>
  <div class="preview"><div class="screen"></div></div>
  <output class="note"></output>
  <div class="tools code-tools">
    <span>Edit the code</span>
    <button class="tool" name="reset">${icon('reset')}Reset</button>
    <button class="tool copy">${icon('copy')}Copy</button>
  </div>
  <div class="editor"><div>
    <pre aria-hidden="true"><code>${highlight(markup, 'html')}</code></pre>
    <textarea aria-label="Code of ${escape(name)}" wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off"
      autocorrect="off">${escape(markup)}</textarea>
  </div></div>
</live-example>`;
