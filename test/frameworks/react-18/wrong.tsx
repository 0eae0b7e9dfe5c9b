// @ts-expect-error -- there is no such placement
export const wrong = <x-popover placement="under" />;
