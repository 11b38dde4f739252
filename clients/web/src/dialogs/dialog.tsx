import { type ComponentChildren, render } from "preact";
import { IconButton } from "../views/parts";

/** A modal dialog. It gives what its content closes it with, or nothing if it is dismissed. */
export function showDialog<Answer = undefined>(
  title: string,
  size: "small" | "large",
  content: (close: (answer?: Answer) => void) => ComponentChildren,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const dialog = Object.assign(document.createElement("dialog"), { className: size });
    dialog.setAttribute("aria-label", title);
    const close = (answer?: Answer): void => {
      dialog.close();
      render(null, dialog);
      dialog.remove();
      resolve(answer);
    };
    dialog.onclose = () => close();
    // The heading's button comes last, so that the focus starts in the content.
    render(
      <>
        <h2>{title}</h2>
        <div class="content">{content(close)}</div>
        <IconButton icon="close" label="Close" onClick={() => close()} />
      </>,
      dialog,
    );
    document.body.append(dialog);
    dialog.showModal();
    dialog.querySelector("input")?.select();
  });
}
