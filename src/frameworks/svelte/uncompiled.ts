// What `x-popover-kit/svelte` is where no Svelte compiler is at work, as in plain Node. It must still import there.

function needsCompiler(): never {
  throw new Error('The components of x-popover-kit/svelte need a bundler that resolves the "svelte" export condition.');
}

export { needsCompiler as Alert, needsCompiler as Popover, needsCompiler as Sheet };
