// React 18 has no cases of its own.
export {};
