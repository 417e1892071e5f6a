import js from "@eslint/js";
import globals from "globals";
import { defineConfig, globalIgnores } from "eslint/config";

export default defineConfig(globalIgnores([".venv", "build", "dist"]), {
  files: ["compliance/web/static/**/*.js"],
  extends: [js.configs.recommended],
  languageOptions: { globals: globals.browser },
  linterOptions: { reportUnusedDisableDirectives: "error" },
  rules: {
    eqeqeq: ["error", "always", { null: "ignore" }],
    "no-multi-assign": "error",
    "no-nested-ternary": "error",
    "no-shadow": "error",
    "no-var": "error",
    "prefer-const": "error",
    "no-restricted-properties": [
      "error",
      ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
        property,
        message: "A record's text must never be read as markup. Build elements with base/dom.js.",
      })),
    ],
  },
});
