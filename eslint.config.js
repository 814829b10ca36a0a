import js from "@eslint/js";
import playwright from "eslint-plugin-playwright";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["assets/sw.js"], languageOptions: { globals: globals.serviceworker } },
  {
    ...playwright.configs["flat/recommended"],
    files: ["tests/**"],
    languageOptions: { globals: globals.browser },
  },
  { files: ["tests/**"], rules: { "playwright/expect-expect": ["error", { assertFunctionPatterns: ["^expect"] }] } },
];
