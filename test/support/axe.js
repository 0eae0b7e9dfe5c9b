await new Promise((onload) =>
  document.head.append(
    Object.assign(document.createElement('script'), { src: '/node_modules/axe-core/axe.min.js', onload }),
  ),
);

/** What axe-core finds wrong in the element, with all its rules on. */
export async function axeViolations(root) {
  const { violations } = await window.axe.run(root, { resultTypes: ['violations'] });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 90)} ${failureSummary}`),
  );
}
