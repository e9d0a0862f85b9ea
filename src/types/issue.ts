/** One failure as JSON-safe data. Store and send it whole: `format` also reads fields that are not listed here. */
export interface Issue {
  /** `error.path`, or `''` for the root. */
  path: string;
  /** `error.type`. An unnamed test has none. */
  type?: string;
  /** The name of the message in a locale tree. */
  key: string;
  schemaType: string;
  params: Record<string, unknown>;
  /** The text as shown. */
  message: string;
}

/** The least that `format` takes. */
export interface ErrorCode {
  path: string;
  key: string;
  params?: Record<string, unknown> | null;
  schemaType?: string | null;
}
