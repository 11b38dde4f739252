import js from "@eslint/js";
import typescript from "typescript-eslint";

const files = ["**/*.{ts,tsx}"];
const asMarkup = "A design's text must stay text.";

export default [
  js.configs.recommended,
  ...typescript.configs.strictTypeChecked.map((config) => ({ ...config, files })),
  {
    files,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "no-restricted-syntax": [
        "error",
        { selector: "Identifier[name=/^(inner|outer|insertAdjacent)HTML$/]", message: asMarkup },
        { selector: "JSXIdentifier[name='dangerouslySetInnerHTML']", message: asMarkup },
      ],
    },
  },
];
