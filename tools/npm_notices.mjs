import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

/** The licences of the npm packages in a bundle that esbuild made in `base`. */
export function noticesOf(metafile, base) {
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const licence = readdirSync(resolve(base, folder)).find((name) => /^licen[cs]e/i.test(name));
    const text = readFileSync(resolve(base, folder, licence), "utf8");
    return `${folder.replace(/^.*node_modules\//, "")}\n\n${text}`;
  });
  return notices.join("\n\n");
}
