import { Lexer, type MarkedToken, type Token } from "marked";
import { type ComponentChild, render } from "preact";

/** Only what the language server writes. Anything else, links and HTML too, shows as it stands. */
function shown(tokens: Token[]): ComponentChild[] {
  return (tokens as MarkedToken[]).map((token) => {
    switch (token.type) {
      case "paragraph":
        return <p>{shown(token.tokens)}</p>;
      case "strong":
        return <strong>{shown(token.tokens)}</strong>;
      case "codespan":
        return <code>{token.text}</code>;
      case "escape":
        return token.text;
      case "table":
        return (
          <table>
            <tr>
              {token.header.map((cell) => (
                <th>{shown(cell.tokens)}</th>
              ))}
            </tr>
            {token.rows.map((row) => (
              <tr>
                {row.map((cell) => (
                  <td>{shown(cell.tokens)}</td>
                ))}
              </tr>
            ))}
          </table>
        );
      default:
        return token.raw;
    }
  });
}

export function markdownElement(markdown: string): HTMLElement {
  const element = Object.assign(document.createElement("div"), { className: "explanation" });
  render(shown(Lexer.lex(markdown)), element);
  return element;
}
