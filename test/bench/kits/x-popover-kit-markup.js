const overlay = (tag, attributes, content) => ({
  markup: `<${tag} for="go" ${attributes}>${content}</${tag}>`,
  hide: (element) => element.hide(),
});

export const overlays = (content) => ({
  popover: overlay('x-popover', '', content),
  tooltip: overlay('x-popover', 'kind="tooltip" show-delay="0"', '<span class="seen">A tip</span>'),
  menu: overlay(
    'x-popover',
    'kind="menu"',
    '<button class="seen">Cut</button><button>Copy</button><button>Paste</button>',
  ),
  alert: overlay('x-alert', 'heading="Title"', '<p class="seen">Some text</p><button slot="actions">OK</button>'),
  sheet: overlay('x-sheet', '', content),
});
