/** The words of an inline Markdown token, without their markup. */
export function textOf(inline) {
  const words = inline.children.map(({ type, content }) => {
    if (type.endsWith('break')) return ' ';
    return type === 'text' || type === 'code_inline' ? content : '';
  });
  return words.join('');
}
