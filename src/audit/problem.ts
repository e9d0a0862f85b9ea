export interface AuditProblem {
  /** `unchecked-branch` is a `when` or a `lazy` whose branches could not all be seen. `unknown-field` is one that a rule names and the schema lacks. */
  kind:
    | 'missing-message'
    | 'missing-label'
    | 'unknown-placeholder'
    | 'missing-plural-form'
    | 'unused-entry'
    | 'message-threw'
    | 'unchecked-branch'
    | 'unknown-field';
  /** The entry to add or change, such as `string.min` or `labels.email`. */
  id: string;
  /** `*` where it is the same in every language. */
  language: string;
  message: string;
}

export type Note = (kind: AuditProblem['kind'], id: string, language: string, message: string) => void;
