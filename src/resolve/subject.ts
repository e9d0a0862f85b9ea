import type { SearchOrder } from '../catalog/search-order.js';
import type { Failure, Field, Scope } from '../protocol.js';
import type { Style } from '../types/locale.js';

/** What holds while one failure is worded. */
export interface Job {
  readonly failure: Failure;
  readonly scope: Scope;
  readonly order: SearchOrder;
  readonly style: Style;
  readonly report?: Scope['report'];
  /** What the schema's message functions returned. `keyOf` needs that before their turn, and each is called once. */
  readonly results?: Map<unknown, unknown>;
  /** A text may name a label, which is a text too. Handing these in keeps the imports running one way. */
  readonly labels: {
    of(job: Job, field: Field): unknown;
    around(job: Job, field: Field): unknown;
    ofChoice(job: Job, choice: unknown): unknown;
  };
}

/** What a text is about: a message about the failed field, or a label of that or any other. */
export interface Subject {
  readonly job: Job;
  readonly failure: Failure;
  readonly field: Field;
  /** What `${path}` prints. */
  readonly label: unknown;
  /** A label names no other field but its parent, or two could name each other for ever. */
  readonly isLabel?: boolean;
  /** Under `defaultLabel: false`, for a field that has no label. */
  readonly hidesLabel?: boolean;
  /** What a pack's texts are about instead, where they label fields differently. */
  readonly inPack?: Subject;
  /** The label is a question, which no sentence can start with. */
  readonly isQuestion?: boolean;
}
