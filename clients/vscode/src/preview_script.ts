// Runs inside the preview. It swaps each sheet in, so that the scroll position stays.
import type { PreviewMessage } from "./preview";

declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

const SHEET_WIDTH_PX = 840;
const GREATEST_ZOOM = 1.25;

const style = document.createElement("style");
const ownStyle = document.createElement("style");
ownStyle.textContent = `
  body { padding: 0; color: var(--ink, #16191d); font: inherit; background: #e4e7ea; }
  body.outdated { opacity: 0.25; transition: opacity 0.3s 0.8s; }
  #problem { margin: 15vh 40px; font: 18px/1.4 sans-serif; white-space: pre-line; }`;
// VS Code's own styles would give the sheet's figures the theme's colours.
document.getElementById("_defaultStyles")?.remove();
document.head.append(style, ownStyle);

function fit(): void {
  const zoom = Math.min(GREATEST_ZOOM, innerWidth / SHEET_WIDTH_PX);
  document.body.style.setProperty("zoom", String(zoom));
}

addEventListener("message", ({ data }: MessageEvent<PreviewMessage>) => {
  document.body.classList.toggle("outdated", "outdated" in data);
  if ("html" in data) {
    const { head, body } = new DOMParser().parseFromString(data.html, "text/html");
    style.textContent = head.querySelector("style")?.textContent ?? "";
    document.body.replaceChildren(...body.childNodes);
  } else if ("problem" in data) {
    const textContent = `There is no sheet.\n\n${data.problem}`;
    document.body.replaceChildren(
      Object.assign(document.createElement("p"), { id: "problem", textContent }),
    );
  }
});
addEventListener("resize", fit);
fit();
acquireVsCodeApi().postMessage("started");
