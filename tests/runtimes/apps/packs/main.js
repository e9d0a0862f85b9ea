import { samples } from './samples.js';

globalThis.samples = samples;
