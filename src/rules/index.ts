export { atLeastOne } from './at-least-one.js';
export { inFuture, inPast, minAge } from './calendar.js';
export { alphanumeric, hasDigit, hasLowercase, hasSymbol, hasUppercase, onlyDigits } from './characters.js';
export { aboveField, afterField, beforeField, belowField } from './comparisons.js';
export { maxDecimals, multipleOf } from './decimals.js';
export { distinct } from './distinct.js';
export { fileType, hasFile, maxFileSize } from './files.js';
export { between, lengthBetween, timeOfDay } from './ranges.js';
