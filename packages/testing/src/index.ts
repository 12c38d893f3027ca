export {
  type CheckOptions,
  ConformanceError,
  type ConformanceFault,
  checkFormat,
  writeSample,
} from './check.js';
export { type Reader, type Reading, readBracketed } from './reading.js';
export {
  generatedSample,
  generatedSampleWithKinds,
  kindSamples,
  type Sample,
  samples,
} from './samples/index.js';
