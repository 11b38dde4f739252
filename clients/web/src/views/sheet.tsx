// The calculation sheet, on the screen and on paper.
import { useEffect, useRef, useState } from "preact/hooks";
import type { Workbench } from "../workbench";

const SHEET_WIDTH_PX = 840;
const GREATEST_ZOOM = 1.25;

function parsed(sheet: string): Document {
  return new DOMParser().parseFromString(sheet, "text/html");
}

/** A link within the sheet would load the page into the frame. */
function followWithin(event: MouseEvent): void {
  const link = (event.target as Element).closest("a");
  if (link === null) return;
  event.preventDefault();
  link.ownerDocument.getElementById(link.hash.slice(1))?.scrollIntoView();
}

/** The frame runs no script. Its content is replaced in place, so that it keeps its scroll position. */
export function SheetFrame({ sheet }: { sheet: string }) {
  const frame = useRef<HTMLIFrameElement>(null);
  const [inside, setInside] = useState<Document | null>(null);
  useEffect(() => {
    const outside = frame.current;
    if (!inside || !outside) return undefined;
    inside.addEventListener("click", followWithin);
    // Keys and dropped files mean the same here as in the rest of the page.
    const passOn = (event: Event): void => {
      const copy =
        event.type === "keydown"
          ? new KeyboardEvent(event.type, event)
          : new DragEvent(event.type, event);
      if (!document.dispatchEvent(copy)) event.preventDefault();
    };
    for (const type of ["keydown", "dragenter", "dragover", "drop"])
      inside.addEventListener(type, passOn);
    const fit = new ResizeObserver(() => {
      const zoom = Math.min(GREATEST_ZOOM, outside.clientWidth / SHEET_WIDTH_PX);
      inside.documentElement.style.setProperty("zoom", String(zoom));
    });
    fit.observe(outside);
    return () => fit.disconnect();
  }, [inside]);
  useEffect(() => {
    const { head, body } = parsed(sheet);
    inside?.head.replaceChildren(...head.querySelectorAll("style"));
    inside?.body.replaceChildren(...body.childNodes);
  }, [inside, sheet]);
  return (
    <iframe
      ref={frame}
      title="Calculation sheet"
      sandbox="allow-same-origin"
      srcdoc="<!DOCTYPE html><html lang='en'><body style='background: none'>"
      onLoad={(event) => setInside(event.currentTarget.contentDocument)}
    />
  );
}

/** However printing is started, the paper gets the sheet of the present design, or none. */
export function printOnlyTheSheet(bench: Workbench): void {
  const printed = document.getElementById("printed");
  addEventListener("beforeprint", () => {
    const outcome = bench.current ? bench.outcome : undefined;
    if (outcome?.verdict === undefined) {
      printed?.replaceChildren(
        `Not checked: ${outcome?.unchecked ?? "the check has not ended yet"}`,
      );
      return;
    }
    const { head, body } = parsed(outcome.sheet);
    const styles = [...head.querySelectorAll("style")];
    for (const style of styles) style.media = "print";
    printed?.replaceChildren(...styles, ...body.childNodes);
  });
  addEventListener("afterprint", () => printed?.replaceChildren());
}
