/** The controls by which any content can close its element. */
export const CLOSERS =
  '[part=close],[data-x-dismiss],[command="--hide" i],form[method="dialog" i] :is(button:not([type]),[type=submit])';
