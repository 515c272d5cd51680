export { type ModelOptions, runModel } from './run-model.ts';
