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
    render(
      <>
        <h2>{title}</h2>
        <div class="content" tabIndex={-1}>
          {content(close)}
        </div>
        <IconButton icon="close" label="Close" onClick={() => close()} />
      </>,
      dialog,
    );
    document.body.append(dialog);
    dialog.showModal();
    // Where the controls are still to come, Tab then leads to the first of them.
    const starts = ["[autofocus]", ".content :is(input, button)", ".content"];
    starts
      .map((start) => dialog.querySelector<HTMLElement>(start))
      .find(Boolean)
      ?.focus();
    dialog.querySelector("input")?.select();
  });
}
