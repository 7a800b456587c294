/** Asks the person at the editor to pick from a list. */
import { type Connection, type MessageActionItem, MessageType } from 'vscode-languageserver';

/** Undefined if they dismiss the question, which some editors answer with null and others with an error. */
export async function askUser(
  connection: Connection,
  message: string,
  choices: readonly string[],
): Promise<string | undefined> {
  const question = { type: MessageType.Info, message, actions: choices.map((title) => ({ title })) };
  const answer = await connection
    .sendRequest<MessageActionItem | null>('window/showMessageRequest', question)
    .catch(() => null);
  return answer?.title;
}
