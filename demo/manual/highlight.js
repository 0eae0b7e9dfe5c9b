// Loaded at the first edit: until then an example has the colours that it was built with.
import hljs from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import xml from 'highlight.js/lib/languages/xml';

hljs.registerLanguage('css', css);
hljs.registerLanguage('javascript', javascript);
hljs.registerLanguage('xml', xml);

/** Returns HTML in which the markup is escaped. */
export const highlight = (markup) => hljs.highlight(markup, { language: 'xml' }).value;
