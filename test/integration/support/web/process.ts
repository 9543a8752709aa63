// The `assert` package expects this global of Node's.
// @ts-expect-error The package has no types.
export { default as process } from 'process/browser';
