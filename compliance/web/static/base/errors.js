// The ways in which a request can fail.

/** The request was cancelled, or the program has stopped and the page says so already. No message is needed. */
export class NoAnswer extends Error {}

/** The server refused the request. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {string} [reason] The message without the file and line.
   */
  constructor(message, reason = message) {
    super(message);
    this.reason = reason;
  }
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
