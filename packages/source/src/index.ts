export { decode } from './decode.js';
export { decoderFor } from './encodings.js';
export { causeOf, existing, isWithin, pathFrom, readBytes, realPath } from './files.js';
export { DEFAULT_LIMITS, type Limits } from './limits.js';
export { Reader, type ReaderOptions } from './reader.js';
export { startOf } from './start.js';
